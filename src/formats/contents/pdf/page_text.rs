//! The text of a page, in the order in which it is drawn. Spaces and line ends are inferred from the gaps between letters.

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, SoftMask, interpret_page,
};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, BezPath, Point, Rect};

/// A glyph's own measures are in thousandths of the font's size.
const FONT_SIZE: f64 = 1000.0;
/// As shares of the font's size: the gap that parts two words, and the shift that begins a line.
const WORD_GAP: f64 = 0.15;
const LINE_SHIFT: f64 = 0.6;

#[derive(Default)]
struct TextCollector {
    text: String,
    /// Where the last letter ended.
    end: Option<Point>,
    /// Where the last run of letters began. Outlined text is drawn twice there.
    run_start: Option<Point>,
}

pub fn of<'a>(page: &Page<'a>, cache: &InterpreterCache<'a>) -> String {
    let (width, height) = page.render_dimensions();
    let area = Rect::new(0.0, 0.0, width.into(), height.into());
    let mut context = Context::new(Affine::IDENTITY, area, cache, page.xref(), InterpreterSettings::default());
    let mut collector = TextCollector::default();
    interpret_page(page, &mut context, &mut collector);
    collector.text
}

impl TextCollector {
    fn add(&mut self, glyph: &Glyph<'_>, placement: Affine) {
        let start = placement * Point::ZERO;
        let direction = placement * Point::new(FONT_SIZE, 0.0) - start;
        if let Some(end) = self.end {
            let (gap, shift) = (
                (start - end).dot(direction) / direction.hypot2(),
                (start - end).cross(direction) / direction.hypot2(),
            );
            if shift.abs() > LINE_SHIFT {
                self.text.truncate(self.text.trim_end_matches(' ').len());
                self.text.push('\n');
            } else if !(-1.0..=WORD_GAP).contains(&gap) && !self.text.ends_with(' ') {
                self.text.push(' ');
            }
        }
        match glyph.as_unicode() {
            Some(BfString::Char(' ')) if self.text.ends_with(' ') => {}
            Some(BfString::Char(letter)) => self.text.push(letter),
            Some(BfString::String(letters)) => self.text.push_str(&letters),
            None => self.text.push(char::REPLACEMENT_CHARACTER),
        }
        let width = match glyph {
            Glyph::Outline(glyph) => glyph.advance_width(),
            Glyph::Type3(glyph) => glyph.advance_width(),
        };
        self.end = Some(placement * Point::new(width.map_or(FONT_SIZE / 2.0, f64::from), 0.0));
    }
}

impl<'a> Device<'a> for TextCollector {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, properties: DrawProps<'a>, mode: &DrawMode) {
        let start = run.glyphs().first().map(|glyph| properties.transform * glyph.transform() * Point::ZERO);
        if std::mem::replace(&mut self.run_start, start) != start || !matches!(mode, DrawMode::Stroke(_)) {
            run.glyphs().iter().for_each(|glyph| self.add(glyph, properties.transform * glyph.transform()));
        }
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'a>, _: &DrawMode) {}

    fn push_clip_path(&mut self, _: &ClipPath) {}

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn draw_image(&mut self, _: Image<'a, '_>, _: ImageDrawProps<'a>) {}

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}
