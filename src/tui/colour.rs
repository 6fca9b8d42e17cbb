//! How many colours a terminal has, and the nearest of them that still reads.

use ratatui::style::Color;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Depth {
    #[default]
    True,
    Indexed,
    Sixteen,
}

pub(super) fn channels(hex: u32) -> [f64; 3] {
    [16, 8, 0].map(|shift| f64::from((hex >> shift) & 0xff))
}

pub(super) fn linear(hex: u32) -> [f64; 3] {
    channels(hex).map(|c| c / 255.0).map(|c| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) })
}

/// The ratio that the Web Content Accessibility Guidelines define.
pub(super) fn contrast(one: u32, other: u32) -> f64 {
    let [a, b] = [one, other].map(linear).map(|[r, g, b]| 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
    a.max(b) / a.min(b)
}

/// One of the fixed colours from 16 to 255: a cube of six levels, then greys.
pub(super) fn indexed(index: u8) -> u32 {
    let level = |step: u32| if step == 0 { 0 } else { 55 + 40 * step };
    match u32::from(index).saturating_sub(16) {
        cube @ ..216 => level(cube / 36) << 16 | level(cube / 6 % 6) << 8 | level(cube % 6),
        grey => (8 + 10 * (grey - 216)) * 0x010101,
    }
}

fn nearest(hex: u32, suits: impl Fn(u32) -> bool) -> Option<u8> {
    let distance = |&index: &u8| {
        channels(hex).iter().zip(channels(indexed(index))).map(|(a, b)| (a - b).powi(2)).sum::<f64>() as u32
    };
    let mut candidates: Vec<u8> = (16..=255).collect();
    candidates.sort_by_cached_key(distance);
    candidates.into_iter().find(|&index| suits(indexed(index)))
}

/// Ink and ground as the terminal can show them, with at least this contrast.
pub(super) fn pair(depth: Depth, ink: u32, ground: u32, least: f64) -> (Color, Color) {
    if depth == Depth::True && contrast(ink, ground) >= least {
        return (Color::from_u32(ink), Color::from_u32(ground));
    }
    let reads = |ground| contrast(0, ground).max(contrast(0xffffff, ground)) >= least;
    let ground = nearest(ground, reads).unwrap_or(16);
    let ink = nearest(ink, |ink| contrast(ink, indexed(ground)) >= least).unwrap_or(231);
    (Color::Indexed(ink), Color::Indexed(ground))
}

/// The ink, moved towards black or white as far as it takes to stand out from the ground.
pub(super) fn strengthened(ink: u32, ground: u32, least: f64) -> u32 {
    let extreme = if contrast(0xffffff, ground) > contrast(0, ground) { 255.0 } else { 0.0 };
    let moved = |tenths: u32| {
        channels(ink).iter().fold(0, |hex, part| hex << 8 | (part + (extreme - part) * f64::from(tenths) / 10.0) as u32)
    };
    (0..10).map(moved).find(|&ink| contrast(ink, ground) >= least).unwrap_or(moved(10))
}
