//! Images and the pages of a PDF, as pixels.

use std::io::Cursor;

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_syntax::{LoadPdfError, Pdf};
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};

use crate::model::{Obstacle, Picture};

/// The limit for the decoded pixels.
const MOST_BYTES: u64 = 1_000_000_000;
const MOST_PAGES: usize = 10_000;

pub fn is_image(head: &[u8]) -> bool {
    image::guess_format(head).is_ok_and(|format| format.reading_enabled())
        || head.starts_with(b"II+\0")
        || head.starts_with(b"MM\0+")
}

/// It is made no larger than `side` either way, and turned as its camera says.
pub fn image(mut content: Vec<u8>, page: usize, side: u32) -> Result<Picture, Obstacle> {
    let format = image::guess_format(&content).unwrap_or(ImageFormat::Tiff);
    let pages =
        if format == ImageFormat::Tiff { put_page_first(&mut content, page).ok_or(Obstacle::Damaged)? } else { 1 };
    let mut reader = ImageReader::with_format(Cursor::new(content), format);
    reader.no_limits();
    Ok(Picture { pages, is_page: pages > 1, ..decoded(reader.into_decoder().map_err(obstacle)?, side)? })
}

/// Only as many of its levels of detail are decoded as `side` needs.
pub fn jpeg_2000(content: &[u8], side: u32) -> Result<Picture, Obstacle> {
    let settings = hayro_jpeg2000::DecodeSettings { target_resolution: Some((side, side)), ..Default::default() };
    decoded(hayro_jpeg2000::Image::new(content, &settings).map_err(|_| Obstacle::Damaged)?, side)
}

fn obstacle(error: ImageError) -> Obstacle {
    match error {
        ImageError::Limits(_) => Obstacle::TooLarge,
        ImageError::Unsupported(_) => Obstacle::Unsupported,
        _ => Obstacle::Damaged,
    }
}

fn decoded(mut decoder: impl ImageDecoder, side: u32) -> Result<Picture, Obstacle> {
    if decoder.total_bytes() > MOST_BYTES {
        return Err(Obstacle::TooLarge);
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(obstacle)?;
    if image.width().max(image.height()) > side {
        image = image.thumbnail(side, side);
    }
    image.apply_orientation(orientation);
    Ok(Picture {
        size: [image.width(), image.height()],
        pages: 1,
        is_page: false,
        pixels: image.into_rgba8().into_raw(),
    })
}

/// Of a PDF or a TIFF, without drawing any page.
pub fn page_count(mut content: Vec<u8>) -> Option<usize> {
    if is_image(&content) { put_page_first(&mut content, 0) } else { Some(Pdf::new(content).ok()?.pages().len()) }
}

/// The decoder reads only the page that the header points to. Gives the number of pages.
fn put_page_first(content: &mut [u8], page: usize) -> Option<usize> {
    let mut decoder = match tiff::decoder::Decoder::new(Cursor::new(&*content)) {
        Ok(decoder) => decoder,
        Err(error) => return matches!(error, tiff::TiffError::UnsupportedError(_)).then_some(1),
    };
    let mut places = vec![decoder.ifd_pointer()?.0];
    while places.len() < MOST_PAGES && decoder.more_images() {
        // A page that cannot be decoded counts too, if the way to the next one is known.
        _ = decoder.next_image();
        match decoder.ifd_pointer() {
            Some(place) if places.last() != Some(&place.0) => places.push(place.0),
            _ => break,
        }
    }
    let place = places[page.min(places.len() - 1)];
    match content.first_chunk()? {
        b"II*\0" => content.get_mut(4..8)?.copy_from_slice(&(place as u32).to_le_bytes()),
        b"MM\0*" => content.get_mut(4..8)?.copy_from_slice(&(place as u32).to_be_bytes()),
        b"II+\0" => content.get_mut(8..16)?.copy_from_slice(&place.to_le_bytes()),
        _ => content.get_mut(8..16)?.copy_from_slice(&place.to_be_bytes()),
    }
    Some(places.len())
}

/// The page's longer edge gets `side` pixels.
pub fn pdf(content: Vec<u8>, page: usize, side: u32) -> Result<Picture, Obstacle> {
    let pdf = Pdf::new(content).map_err(|error| match error {
        LoadPdfError::Decryption(_) => Obstacle::Encrypted,
        LoadPdfError::Invalid => Obstacle::Damaged,
    })?;
    let pages = pdf.pages();
    let page = pages.get(page).or(pages.last()).ok_or(Obstacle::Damaged)?;
    let (width, height) = page.render_dimensions();
    let scale = side as f32 / width.max(height);
    let settings = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
    let drawn = hayro::render(
        page,
        &RenderCache::new(),
        &InterpreterSettings::default(),
        &RenderSettings::default(),
        &settings,
    );
    Ok(Picture {
        size: [drawn.width(), drawn.height()].map(u32::from),
        pages: pages.len(),
        is_page: true,
        pixels: drawn.data_as_u8_slice().to_vec(),
    })
}
