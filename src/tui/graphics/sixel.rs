//! Encodes pixels as Sixel. A drawing has few colours, so it needs no dithering, and what is not drawn stays transparent.

use std::io::Write;
use std::ops::Range;

use rustc_hash::FxHashMap;
use tiny_skia::Pixmap;

use crate::tui::frames::number;

/// Fainter pixels than this, out of 255, are left out.
const FAINTEST: u8 = 16;

/// A pixel as it looks on the paper.
fn blended(pixel: &[u8], paper: u32) -> [u8; 3] {
    let (ground, clear) = (paper.to_be_bytes(), 255 - u32::from(pixel[3]));
    [0, 1, 2].map(|k| pixel[k].saturating_add((u32::from(ground[k + 1]) * clear / 255) as u8))
}

/// Colours that agree in the first five bits of each channel count as one.
fn class([red, green, blue]: [u8; 3]) -> usize {
    usize::from(red >> 3) << 10 | usize::from(green >> 3) << 5 | usize::from(blue >> 3)
}

/// Equal pixels side by side. Most of a drawing is empty or of one colour, so there are few of these.
struct Run {
    row: u32,
    columns: Range<u32>,
    colour: [u8; 3],
    is_solid: bool,
}

/// How many pixels equal the first. They are compared eight at a time for as long as that works.
fn run_length(pixels: &[[u8; 4]]) -> usize {
    if pixels.get(1) != pixels.first() {
        return 1;
    }
    let in_blocks = 8 * pixels.as_chunks::<8>().0.iter().take_while(|&&block| block == [pixels[0]; 8]).count();
    in_blocks + pixels[in_blocks..].iter().take_while(|&&pixel| pixel == pixels[0]).count()
}

/// All that can be seen, from the top down.
fn runs(pixmap: &Pixmap, paper: u32) -> Vec<Run> {
    let mut runs = Vec::new();
    for (row, pixels) in pixmap.data().as_chunks::<4>().0.chunks(pixmap.width() as usize).enumerate() {
        let mut x = 0;
        while let Some(pixel) = pixels.get(x) {
            let end = x + run_length(&pixels[x..]);
            if pixel[3] >= FAINTEST {
                runs.push(Run {
                    row: row as u32,
                    columns: x as u32..end as u32,
                    colour: blended(pixel, paper),
                    is_solid: pixel[3] == 255,
                });
            }
            x = end;
        }
    }
    runs
}

/// The commonest colours, and for each class of colour the place of the nearest among them.
fn palette(runs: &[Run], most: usize) -> (Vec<[u8; 3]>, Vec<u8>) {
    let mut classes = FxHashMap::default();
    for run in runs {
        let (count, colour) = classes.entry(class(run.colour)).or_insert((0, run.colour));
        // A solid pixel counts for more than the soft edge of a line.
        *count += run.columns.len() * if run.is_solid { 20 } else { 1 };
        *colour = if run.is_solid { run.colour } else { *colour };
    }
    let mut found: Vec<(usize, [u8; 3])> = classes.into_values().collect();
    found.sort_unstable_by(|a, b| b.cmp(a));
    let chosen: Vec<[u8; 3]> = found.iter().take(most).map(|&(_, colour)| colour).collect();
    let mut places = vec![0; 1 << 15];
    for (rank, (_, colour)) in found.into_iter().enumerate() {
        let distance =
            |&place: &usize| (0..3).map(|k| u32::from(colour[k].abs_diff(chosen[place][k])).pow(2)).sum::<u32>();
        let nearest = if rank < most { rank } else { (0..chosen.len()).min_by_key(distance).unwrap_or(0) };
        places[class(colour)] = nearest as u8;
    }
    (chosen, places)
}

/// One column of six pixels, several times over.
fn repeat(sixel: u8, times: usize, out: &mut Vec<u8>) {
    if times < 4 {
        return out.extend(std::iter::repeat_n(sixel, times));
    }
    out.push(b'!');
    number(out, times);
    out.push(sixel);
}

/// The runs of one colour in a band of six rows. Each turns its row's bit on where it starts and off where it ends. A switch
/// has that bit in its low byte and its column above, so that switches sort as plain numbers.
fn sweep(switches: &mut Vec<u32>, out: &mut Vec<u8>) {
    switches.sort_unstable();
    let (mut start, mut bits) = (0, 0);
    for here in switches.chunk_by(|a, b| a >> 8 == b >> 8) {
        let (column, next) = (here[0] >> 8, here.iter().fold(bits, |bits, &switch| bits ^ switch as u8));
        if next != bits {
            repeat(b'?' + bits, (column - start) as usize, out);
            (start, bits) = (column, next);
        }
    }
    switches.clear();
}

pub(super) fn encode(pixmap: &Pixmap, paper: u32, colours: usize, out: &mut Vec<u8>) {
    let runs = runs(pixmap, paper);
    let (chosen, places) = palette(&runs, colours);
    _ = write!(out, "\x1bP0;1;0q\"1;1;{};{}", pixmap.width(), pixmap.height());
    for (place, colour) in chosen.iter().enumerate() {
        let [red, green, blue] = colour.map(|part| (u32::from(part) * 100 + 127) / 255);
        _ = write!(out, "#{place};2;{red};{green};{blue}");
    }
    let (mut switches, mut rest) = (vec![Vec::new(); chosen.len()], runs.iter().peekable());
    for band in 0..pixmap.height().div_ceil(6) {
        while let Some(Run { row, columns, colour, .. }) = rest.next_if(|run| run.row / 6 == band) {
            let bit = 1 << (row % 6);
            switches[usize::from(places[class(*colour)])].extend([columns.start << 8 | bit, columns.end << 8 | bit]);
        }
        out.extend((band > 0).then_some(b'-'));
        for (place, own) in switches.iter_mut().enumerate().filter(|(_, own)| !own.is_empty()) {
            out.push(b'#');
            number(out, place);
            sweep(own, out);
            out.push(b'$');
        }
    }
    out.extend(b"\x1b\\");
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A red line along the top of a picture seven rows high, and a blue dot in its last row.
    #[test]
    fn pixels_become_runs_of_six() {
        let mut pixmap = Pixmap::new(5, 7).unwrap();
        pixmap.data_mut()[..20].copy_from_slice(&[255, 0, 0, 255].repeat(5));
        pixmap.data_mut()[4 * 31..][..4].copy_from_slice(&[0, 0, 255, 255]);
        let mut bytes = Vec::new();
        encode(&pixmap, 0, 16, &mut bytes);
        assert_eq!(String::from_utf8(bytes).unwrap(), "\x1bP0;1;0q\"1;1;5;7#0;2;100;0;0#1;2;0;0;100#0!5@$-#1?@$\x1b\\");
    }

    /// Rows 0 and 1 overlap, and row 0 goes on in a shade that counts as the same colour.
    #[test]
    fn runs_of_several_rows_are_merged_by_column() {
        let mut pixmap = Pixmap::new(30, 2).unwrap();
        for (row, columns, red) in [(0, 5..15, 255), (0, 15..20, 254), (1, 18..22, 255), (1, 29..30, 255)] {
            columns.for_each(|x| pixmap.data_mut()[4 * (30 * row + x)..][..4].copy_from_slice(&[red, 0, 0, 255]));
        }
        let mut bytes = Vec::new();
        encode(&pixmap, 0, 16, &mut bytes);
        assert!(bytes.ends_with(b"#0!5?!13@BBAA!7?A$\x1b\\"), "{}", bytes.escape_ascii());
    }
}
