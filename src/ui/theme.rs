//! Colours, type and spacing. No other file names a raw colour.

use std::sync::Arc;

use egui::epaint::text::VariationCoords;
use egui::style::{ScrollStyle, WidgetVisuals};
use egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, FontTweak, Margin, RichText, Shadow,
    Stroke, Style, TextStyle, Theme, Ui, vec2,
};
use lucide_icons::Icon;

use crate::model::{Appraisal, Kind, Severity};

pub const SMALL: f32 = 12.0;
pub const BODY: f32 = 14.0;
pub const LARGE: f32 = 16.0;
pub const HEADING: f32 = 21.0;
pub const DISPLAY: f32 = 32.0;

/// Behind the words that a search has found, which are black in both themes.
#[expect(clippy::disallowed_methods, reason = "this is where colours get their names")]
pub const MARKER: Color32 = Color32::from_rgb(255, 224, 102);
pub const GAP: f32 = 8.0;
pub const PAD: i8 = 16;
pub const CONTROL_HEIGHT: f32 = 28.0;
pub const RADIUS: u8 = 6;
/// Lines longer than this are hard to read.
pub const PAGE_WIDTH: f32 = 820.0;

const STRONG: &str = "strong";
const ICONS: &str = "icons";

pub struct Colors {
    pub canvas: Color32,
    pub surface: Color32,
    pub field: Color32,
    pub hover: Color32,
    pub line: Color32,
    pub outline: Color32,
    pub text: Color32,
    pub quiet: Color32,
    pub accent: Color32,
    pub on_accent: Color32,
    pub selected: Color32,
    pub error: Color32,
    pub warning: Color32,
    /// Grounds for text, which tell the tiles of a chart apart.
    pub series: [Color32; 5],
}

#[expect(clippy::disallowed_methods, reason = "this is where colours get their names")]
const fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

const LIGHT: Colors = Colors {
    canvas: rgb(0xf4f4f1),
    surface: rgb(0xffffff),
    field: rgb(0xffffff),
    hover: rgb(0xebece8),
    line: rgb(0xe0e1dc),
    outline: rgb(0x9aa09b),
    text: rgb(0x1d2322),
    quiet: rgb(0x626b69),
    accent: rgb(0x0d6b63),
    on_accent: rgb(0xffffff),
    selected: rgb(0xd7ebe8),
    error: rgb(0xb3261e),
    warning: rgb(0x8f5a00),
    series: [rgb(0xa9d6d0), rgb(0xbcd3ea), rgb(0xead9b0), rgb(0xd8c9e4), rgb(0xcfe0b8)],
};

const DARK: Colors = Colors {
    canvas: rgb(0x151918),
    surface: rgb(0x1e2322),
    field: rgb(0x151918),
    hover: rgb(0x2b3231),
    line: rgb(0x303736),
    outline: rgb(0x66716e),
    text: rgb(0xe6eae9),
    quiet: rgb(0x9ba6a3),
    accent: rgb(0x5cc8bb),
    on_accent: rgb(0x06201d),
    selected: rgb(0x1f4541),
    error: rgb(0xff8f85),
    warning: rgb(0xe8b453),
    series: [rgb(0x24605a), rgb(0x2f4f70), rgb(0x655326), rgb(0x54426a), rgb(0x45592c)],
};

pub fn colors(ui: &Ui) -> &'static Colors {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

pub fn strong_font(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(STRONG.into()))
}

pub fn icon_font(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(ICONS.into()))
}

pub fn strong(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(strong_font(size))
}

pub fn icon(icon: Icon) -> RichText {
    RichText::new(icon.unicode()).font(icon_font(LARGE))
}

pub fn kind_icon(kind: Kind) -> Icon {
    match kind {
        Kind::Structure => Icon::Folder,
        Kind::Object => Icon::Archive,
        Kind::Representation => Icon::Layers,
        Kind::File => Icon::File,
        Kind::Bitstream => Icon::Binary,
        Kind::Protocol | Kind::Event => Icon::ScrollText,
        Kind::Agent => Icon::User,
        Kind::Rights => Icon::Scale,
        Kind::Environment => Icon::Monitor,
    }
}

/// Each severity has a shape of its own as well as a colour.
pub fn severity_mark(ui: &Ui, severity: Severity) -> (Icon, Color32) {
    match severity {
        Severity::Error => (Icon::CircleAlert, colors(ui).error),
        Severity::Warning => (Icon::TriangleAlert, colors(ui).warning),
        Severity::Note => (Icon::Info, colors(ui).quiet),
    }
}

pub fn verdict_mark(ui: &Ui, verdict: crate::actions::check::Verdict) -> (Icon, Color32) {
    verdict.severity().map_or((Icon::CircleCheck, colors(ui).accent), |severity| severity_mark(ui, severity))
}

pub fn appraisal_mark(ui: &Ui, appraisal: Appraisal) -> (Icon, Color32) {
    match appraisal {
        Appraisal::Keep => (Icon::Archive, colors(ui).accent),
        Appraisal::Discard => (Icon::ArchiveX, colors(ui).warning),
        Appraisal::Undecided => (Icon::CircleDashed, colors(ui).quiet),
    }
}

pub fn sign_off_mark(ui: &Ui, is_accepted: bool) -> (Icon, Color32) {
    if is_accepted { (Icon::CircleCheck, colors(ui).accent) } else { (Icon::CircleX, colors(ui).warning) }
}

pub fn install(context: &Context) {
    let mut fonts = FontDefinitions::default();
    let inter = |weight| {
        let tweak = FontTweak { coords: VariationCoords::new([(b"wght", weight)]), ..FontTweak::default() };
        FontData::from_static(damascene_fonts_inter::INTER_VARIABLE).tweak(tweak)
    };
    let on_text_line = FontTweak { y_offset_factor: 0.06, ..FontTweak::default() };
    let fallbacks = fonts.families.get(&FontFamily::Proportional).cloned().unwrap_or_default();
    let families = [
        ("regular", FontFamily::Proportional, inter(400.0)),
        (STRONG, FontFamily::Name(STRONG.into()), inter(600.0)),
        (
            ICONS,
            FontFamily::Name(ICONS.into()),
            FontData::from_static(lucide_icons::LUCIDE_FONT_BYTES).tweak(on_text_line),
        ),
    ];
    for (name, family, data) in families {
        fonts.font_data.insert(name.to_owned(), Arc::new(data));
        fonts.families.insert(family, [vec![name.to_owned()], fallbacks.clone()].concat());
    }
    context.set_fonts(fonts);
    context.style_mut_of(Theme::Light, |style| apply(style, &LIGHT));
    context.style_mut_of(Theme::Dark, |style| apply(style, &DARK));
}

fn apply(style: &mut Style, colors: &Colors) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(SMALL)),
        (TextStyle::Body, FontId::proportional(BODY)),
        (TextStyle::Button, FontId::proportional(BODY)),
        (TextStyle::Heading, strong_font(HEADING)),
        (TextStyle::Monospace, FontId::monospace(SMALL)),
    ]
    .into();
    style.interaction.selectable_labels = false;

    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(GAP, GAP);
    spacing.button_padding = vec2(10.0, 5.0);
    spacing.interact_size = vec2(CONTROL_HEIGHT, CONTROL_HEIGHT);
    spacing.icon_width = LARGE;
    spacing.icon_spacing = GAP;
    spacing.menu_margin = Margin::same(6);
    spacing.scroll = ScrollStyle {
        bar_width: 8.0,
        floating_width: 4.0,
        dormant_handle_opacity: 0.25,
        active_handle_opacity: 0.3,
        interact_handle_opacity: 0.5,
        active_background_opacity: 0.0,
        dormant_background_opacity: 0.0,
        foreground_color: true,
        ..ScrollStyle::thin()
    };

    let visuals = &mut style.visuals;
    let widget = |fill, line| WidgetVisuals {
        bg_fill: fill,
        weak_bg_fill: fill,
        bg_stroke: Stroke::new(1.0, line),
        corner_radius: CornerRadius::same(RADIUS),
        fg_stroke: Stroke::new(1.5, colors.text),
        expansion: 0.0,
    };
    visuals.widgets.noninteractive = widget(colors.surface, colors.line);
    visuals.widgets.inactive = widget(colors.surface, colors.outline);
    visuals.widgets.hovered = widget(colors.hover, colors.quiet);
    visuals.widgets.active = widget(colors.selected, colors.accent);
    visuals.widgets.open = widget(colors.hover, colors.outline);
    visuals.selection.bg_fill = colors.selected;
    visuals.selection.stroke = Stroke::new(1.5, colors.accent);
    visuals.text_cursor.stroke = Stroke::new(1.5, colors.accent);
    visuals.text_cursor.blink = false;
    visuals.weak_text_color = Some(colors.quiet);
    visuals.hyperlink_color = colors.accent;
    visuals.error_fg_color = colors.error;
    visuals.warn_fg_color = colors.warning;
    visuals.extreme_bg_color = colors.line;
    visuals.text_edit_bg_color = Some(colors.field);
    visuals.panel_fill = colors.surface;
    visuals.window_fill = colors.surface;
    visuals.window_stroke = Stroke::new(1.0, colors.line);
    visuals.menu_corner_radius = CornerRadius::same(RADIUS + 2);
    visuals.popup_shadow = Shadow { offset: [0, 6], blur: 20, spread: 0, color: Color32::from_black_alpha(45) };
}
