//! A sheet of character cells, each of which holds a glyph or 2 × 4 Braille dots.

use unicode_width::UnicodeWidthChar;

use super::ascii::{self, likeness, spelt};
use super::line::Line;
use crate::page::{Role, Vector, heat_band};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub(super) enum Layer {
    #[default]
    Empty,
    /// Hatching and other ink that a label may cover freely.
    Shading,
    Dots,
    /// A straight line drawn with a character.
    Rule,
    Symbol,
    Label,
}

/// Stands in the second cell of a wide character.
const COVERED: char = '\0';

#[derive(Debug, Clone, Copy, Default)]
struct Slot {
    dots: u8,
    glyph: Option<char>,
    role: Option<Role>,
    layer: Layer,
    /// The bands of a map in its upper and its lower half.
    heat: [Option<u8>; 2],
}

/// Positions are in dots from the top left corner; a cell is (column, row).
pub(super) struct Canvas {
    pub columns: i32,
    pub rows: i32,
    slots: Vec<Slot>,
    /// Combining marks, each with the place of the slot whose character it follows.
    accents: Vec<(usize, char)>,
}

pub(super) fn cell_of(dot: Vector) -> (i32, i32) {
    (((dot.x + 0.5) / 2.0).floor() as i32, ((dot.y + 0.5) / 4.0).floor() as i32)
}

impl Canvas {
    pub fn new(columns: usize, rows: usize) -> Self {
        Self {
            columns: columns as i32,
            rows: rows as i32,
            slots: vec![Slot::default(); columns * rows],
            accents: Vec::new(),
        }
    }

    fn index(&self, (column, row): (i32, i32)) -> Option<usize> {
        ((0..self.columns).contains(&column) && (0..self.rows).contains(&row))
            .then(|| (row * self.columns + column) as usize)
    }

    /// `None` outside the canvas.
    pub fn layer(&self, cell: (i32, i32)) -> Option<Layer> {
        self.index(cell).map(|index| self.slots[index].layer)
    }

    pub fn dot(&mut self, at: Vector, role: Role, layer: Layer) {
        const BITS: [[u8; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
        let (x, y) = ((at.x + 0.5).floor() as i32, (at.y + 0.5).floor() as i32);
        let Some(index) = self.index((x.div_euclid(2), y.div_euclid(4))) else { return };
        let slot = &mut self.slots[index];
        slot.dots |= BITS[x.rem_euclid(2) as usize][y.rem_euclid(4) as usize];
        if slot.glyph.is_none() {
            slot.role = slot.role.max(Some(role));
            slot.layer = slot.layer.max(layer);
        }
    }

    /// Every `every`-th dot of a straight line.
    pub fn line(&mut self, from: Vector, to: Vector, every: usize, role: Role, layer: Layer) {
        self.path(&[from, to], every, role, layer);
    }

    /// The same through several points. The count runs on at each, or a dotted curve of short pieces would be solid.
    pub fn path(&mut self, points: &[Vector], every: usize, role: Role, layer: Layer) {
        let mut passed = 0;
        for pair in points.windows(2) {
            if ascii::is_in_force() {
                self.typed_line(pair[0], pair[1], every > 1, role, layer);
                continue;
            }
            // From dot to dot, so that a curve has no gaps and a level line no stray dots.
            let [start, end] = [pair[0], pair[1]].map(|at| at.map(|part| (part + 0.5 + 1e-9).floor()));
            let steps = (end - start).amax().min(4000.0) as usize;
            for step in (0..=steps).filter(|step| (passed + step) % every == 0) {
                self.dot(start + (end - start) * (step as f64 / steps.max(1) as f64), role, layer);
            }
            passed += steps;
        }
    }

    /// A line in ASCII: one character for each row or column that it crosses, chosen by its slope and height.
    fn typed_line(&mut self, from: Vector, to: Vector, is_dotted: bool, role: Role, layer: Layer) {
        let (start, end, run) = (cell_of(from), cell_of(to), to - from);
        let steps = (end.0 - start.0).abs().max((end.1 - start.1).abs()).clamp(1, 4000);
        for step in 0..=steps {
            let at = from.lerp(&to, f64::from(step) / f64::from(steps));
            let glyph = match run.y / run.x {
                _ if is_dotted => '.',
                slope if slope.abs() > 5.0 => '|',
                slope if slope > 1.1 => '\\',
                slope if slope < -1.1 => '/',
                _ => ['\'', '-', '.', '_'][((at.y + 0.5).floor() as i32).rem_euclid(4) as usize],
            };
            self.put(cell_of(at), glyph, role, layer);
        }
    }

    /// Puts a character, unless something more important is there.
    pub fn put(&mut self, cell: (i32, i32), glyph: char, role: Role, layer: Layer) {
        let Some(index) = self.index(cell) else { return };
        let (slot, glyph) = (&mut self.slots[index], if ascii::is_in_force() { likeness(glyph) } else { glyph });
        if (layer, Some(role)) >= (slot.layer, slot.role) || (layer == slot.layer && layer >= Layer::Symbol) {
            *slot = Slot { dots: slot.dots, glyph: Some(glyph), role: Some(role), layer, heat: slot.heat };
        }
    }

    /// Fills half a cell with a level of a map, over whatever dots were there.
    pub fn paint(&mut self, (column, half): (i32, i32), level: f64) {
        if let Some(index) = self.index((column, half.div_euclid(2))) {
            let mut heat = self.slots[index].heat;
            heat[half.rem_euclid(2) as usize] = Some(heat_band(level));
            self.slots[index] = Slot { heat, layer: Layer::Dots, ..Slot::default() };
        }
    }

    pub fn write(&mut self, (mut column, row): (i32, i32), text: &str, role: Role) {
        for c in spelt(text).chars() {
            let wide = c.width().unwrap_or(0) as i32;
            if wide == 0 {
                self.accents.extend(self.index((column - 1, row)).map(|index| (index, c)));
            }
            for part in 0..wide {
                if let Some(index) = self.index((column + part, row)) {
                    let glyph = Some(if part == 0 { c } else { COVERED });
                    self.slots[index] =
                        Slot { dots: 0, glyph, role: Some(role), layer: Layer::Label, heat: self.slots[index].heat };
                }
            }
            column += wide;
        }
    }

    pub fn lines(self) -> Vec<Line> {
        let (is_ascii, columns) = (ascii::is_in_force(), self.columns.max(1) as usize);
        let mut lines = vec![Line::default(); self.slots.len() / columns];
        for (y, (line, row)) in lines.iter_mut().zip(self.slots.chunks(columns)).enumerate() {
            let mut end = 0;
            for (x, slot) in row.iter().enumerate().filter(|(_, slot)| !slot.is_blank()) {
                line.space(x - std::mem::replace(&mut end, x + 1));
                if slot.glyph == Some(COVERED) {
                    continue;
                }
                let (ink, role) = slot.shown((x, y), is_ascii);
                line.push_char(ink, role);
                for &(_, accent) in self.accents.iter().filter(|&&(index, _)| index == y * columns + x) {
                    line.push_char(accent, role);
                }
            }
            line.space(columns - end);
        }
        lines
    }
}

impl Slot {
    fn is_blank(&self) -> bool {
        self.role.is_none() && self.glyph.is_none() && self.dots == 0 && self.heat == [None; 2]
    }

    fn shown(&self, (x, y): (usize, usize), is_ascii: bool) -> (char, Role) {
        let dots = if is_ascii { Some('#') } else { char::from_u32(0x2800 + u32::from(self.dots)) };
        let ink = self.glyph.or(dots.filter(|_| self.dots != 0)).unwrap_or(' ');
        let [upper, lower] = self.heat;
        let Some(band) = upper.or(lower) else { return (ink, self.role.unwrap_or_default()) };
        let digit = char::from(b'1' + band);
        match ink {
            ' ' if upper != lower => (digit, Role::HeatHalves(upper, lower)),
            // A sparse lattice of the digits shows even in colour.
            ' ' if y % 2 == 0 && (x + 3 * (y / 2)) % 6 == 0 => (digit, Role::HeatMark(band)),
            ' ' => (digit, Role::Heat(band)),
            ink => (ink, Role::HeatMark(band)),
        }
    }
}
