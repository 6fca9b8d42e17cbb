//! A picture as pixels, on a transparent ground.

use std::sync::LazyLock;

use ab_glyph::{Font, FontRef, ScaleFont};
use tiny_skia::{
    BlendMode, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};

use super::{Fill, Mark, Picture};
use crate::page::{HEAT, Role, Vector, heat_band};

static FACE: LazyLock<Option<FontRef<'static>>> =
    LazyLock::new(|| FontRef::try_from_slice(dejavu::sans::regular()).ok());

/// How much of its colour a tinted area has, out of 255.
const TINT: u8 = 52;

/// The length of a dash, and of the gap after it, in ems.
const DASH: f64 = 0.3;

/// A line through more points than an element's outline has is a curve, whose short pieces must be joined smoothly.
const MOST_CORNERS: usize = 9;

fn paint(colour: u32, opacity: u8) -> Paint<'static> {
    let ([_, red, green, blue], mut paint) = (colour.to_be_bytes(), Paint::default());
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}

fn path(points: &[Vector]) -> Option<Path> {
    let mut builder = PathBuilder::new();
    builder.move_to(points.first()?.x as f32, points.first()?.y as f32);
    points[1..].iter().for_each(|point| builder.line_to(point.x as f32, point.y as f32));
    builder.finish()
}

/// `colour` gives each role's as 0xRRGGBB. `None` for a picture of no size.
pub(crate) fn render(picture: &Picture, colour: &dyn Fn(Role) -> u32) -> Option<Pixmap> {
    let mut pixmap = Pixmap::new(picture.size.x as u32, picture.size.y as u32)?;
    for mark in &picture.marks {
        draw(&mut pixmap, mark, picture.em, colour);
    }
    Some(pixmap)
}

fn draw(pixmap: &mut Pixmap, mark: &Mark, em: f64, colour: &dyn Fn(Role) -> u32) -> Option<()> {
    let still = Transform::identity();
    match mark {
        Mark::Line { points, width, is_dashed, role } if points.len() <= MOST_CORNERS => {
            let (dash, mut passed) = (is_dashed.then_some(DASH * em), 0.0);
            for pair in points.windows(2) {
                straight(pixmap, [pair[0], pair[1]], *width, dash.map(|dash| (dash, passed)), colour(*role));
                passed += (pair[1] - pair[0]).norm();
            }
        }
        Mark::Line { points, width, is_dashed, role } => {
            let dash = StrokeDash::new(vec![(DASH * em) as f32; 2], 0.0).filter(|_| *is_dashed);
            let stroke = Stroke {
                width: *width as f32,
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                dash,
                ..Stroke::default()
            };
            pixmap.stroke_path(&path(points)?, &paint(colour(*role), 255), &stroke, still, None);
        }
        Mark::Area { corners, fill, role } => {
            let paint = paint(colour(*role), if *fill == Fill::Tint { TINT } else { 255 });
            pixmap.fill_path(&path(corners)?, &paint, FillRule::Winding, still, None);
        }
        Mark::Disc { centre, radius, is_hollow, role } => {
            let circle = |radius: f64| PathBuilder::from_circle(centre.x as f32, centre.y as f32, radius as f32);
            pixmap.fill_path(&circle(*radius)?, &paint(colour(*role), 255), FillRule::Winding, still, None);
            if *is_hollow {
                let eraser = Paint { blend_mode: BlendMode::DestinationOut, ..paint(0, 255) };
                pixmap.fill_path(&circle(radius - 0.085 * em)?, &eraser, FillRule::Winding, still, None);
            }
        }
        Mark::Facet(corners) => facet(pixmap, corners),
        Mark::Text { centre, text, role } => words(pixmap, FACE.as_ref()?, (*centre, em), text, colour(*role)),
    }
    Some(())
}

/// Lays ink over the share of a pixel that it covers.
fn blend(pixel: &mut [u8], colour: u32, cover: f32) {
    let cover = (cover * 256.0) as u32;
    for (byte, ink) in pixel.iter_mut().zip((colour << 8 | 0xff).to_be_bytes()) {
        *byte = ((u32::from(ink) * cover + u32::from(*byte) * (256 - cover) + 128) >> 8) as u8;
    }
}

/// A straight line with round ends, in which a pixel's distance from the middle says how much of it is covered. A mesh has
/// hundreds of these, and stroking each as a path takes several times as long.
///
/// `dashes` has the length of a dash, and how far the pattern has run already.
fn straight(pixmap: &mut Pixmap, [from, to]: [Vector; 2], width: f64, dashes: Option<(f64, f64)>, colour: u32) {
    let (columns, rows) = (pixmap.width() as usize, pixmap.height() as usize);
    let (length, reach) = ((to - from).norm(), width / 2.0 + 0.5);
    let (cos, sin) = if length > 0.0 { ((to.x - from.x) / length, (to.y - from.y) / length) } else { (1.0, 0.0) };
    let (low, high, bytes) = (from.inf(&to), from.sup(&to), pixmap.data_mut());
    for y in (low.y - reach) as usize..((high.y + reach + 1.0) as usize).min(rows) {
        let down = y as f64 + 0.5 - from.y;
        let (mut left, mut right) = (low.x - reach, high.x + reach);
        if sin.abs() > 1e-6 {
            let (middle, half) = (from.x + down * cos / sin, reach / sin.abs());
            (left, right) = (left.max(middle - half), right.min(middle + half));
        }
        for x in left as usize..((right + 1.0) as usize).min(columns) {
            let aside = x as f64 + 0.5 - from.x;
            let (along, across) = (aside * cos + down * sin, down * cos - aside * sin);
            let in_gap = dashes.map_or(0.0, |(dash, passed)| {
                let periods = (along + passed) / (2.0 * dash) + 1.0;
                dash * (0.5 - (2.0 * (periods - f64::from(periods as u32)) - 1.5).abs())
            });
            let beyond = (-along).max(along - length).max(in_gap).max(0.0);
            let cover = (reach - (across * across + beyond * beyond).sqrt()).min(width.min(1.0));
            if cover > 0.0 {
                blend(&mut bytes[4 * (y * columns + x)..][..4], colour, cover as f32);
            }
        }
    }
}

/// Each pixel takes the band of its own level, so the bands meet along true contours.
fn facet(pixmap: &mut Pixmap, [a, b, c]: &[(Vector, f64); 3]) {
    let (to_b, to_c) = (b.0 - a.0, c.0 - a.0);
    let (per_area, width, height) = (to_b.perp(&to_c).recip(), pixmap.width() as usize, pixmap.height() as usize);
    let (low, high) = (a.0.inf(&b.0).inf(&c.0), a.0.sup(&b.0).sup(&c.0));
    let bytes = pixmap.data_mut();
    for y in low.y as usize..(high.y.ceil() as usize).min(height) {
        for x in low.x as usize..(high.x.ceil() as usize).min(width) {
            let (right, down) = (x as f64 + 0.5 - a.0.x, y as f64 + 0.5 - a.0.y);
            let (s, t) = ((right * to_c.y - down * to_c.x) * per_area, (to_b.x * down - to_b.y * right) * per_area);
            if s >= -1e-6 && t >= -1e-6 && s + t <= 1.0 + 1e-6 {
                let colour = HEAT[usize::from(heat_band(a.1 + s * (b.1 - a.1) + t * (c.1 - a.1)))];
                bytes[4 * (y * width + x)..][..4].copy_from_slice(&(colour << 8 | 0xff).to_be_bytes());
            }
        }
    }
}

fn words(pixmap: &mut Pixmap, face: &FontRef, (centre, em): (Vector, f64), text: &str, colour: u32) {
    let face = face.as_scaled(em as f32 * face.height_unscaled() / face.units_per_em().unwrap_or(2048.0));
    let advance = |c: char| face.h_advance(face.glyph_id(c));
    let mut left = (centre.x as f32 - text.chars().map(advance).sum::<f32>() / 2.0).round();
    let (baseline, width, height) =
        ((centre.y + 0.36 * em).round() as f32, pixmap.width() as i32, pixmap.height() as i32);
    let bytes = pixmap.data_mut();
    for c in text.chars() {
        let glyph = face.glyph_id(c).with_scale_and_position(face.scale(), (left, baseline));
        left += advance(c);
        let Some(outline) = face.outline_glyph(glyph) else { continue };
        let corner = outline.px_bounds().min;
        outline.draw(|x, y, cover| {
            let (x, y, cover) = (corner.x as i32 + x as i32, corner.y as i32 + y as i32, cover.min(1.0));
            if (0..width).contains(&x) && (0..height).contains(&y) {
                blend(&mut bytes[4 * (y * width + x) as usize..][..4], colour, cover);
            }
        });
    }
}
