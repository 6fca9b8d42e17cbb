use super::labels::half_size;
use super::{Mark, Picture, raster};
use crate::page::{Block, Figure, Graphic, HEAT, Role, Vector};
use crate::testing::{all_lessons, work};
use crate::text::Lang;
use crate::walkthrough::handout;

#[test]
fn in_every_drawing_the_labels_are_inside_and_cover_no_other() {
    let size = Vector::new(420.0, 280.0);
    for lesson in all_lessons().into_iter().step_by(2) {
        let analysed = work(lesson, None);
        let facts = analysed.facts(Lang::En);
        for pane in handout(&analysed, &facts, Default::default()).flat_map(|leaf| leaf.page.panes) {
            let Block::Figure(figure) = pane.block else { continue };
            let box_of = |mark| match mark {
                Mark::Text { role: Role::HeatMark(_), .. } => None,
                Mark::Text { centre, text, .. } => Some((centre, half_size(&text, 14.0))),
                _ => None,
            };
            let boxes: Vec<_> = Picture::new(&figure, size, 14.0).marks.into_iter().filter_map(box_of).collect();
            for (index, &(centre, half)) in boxes.iter().enumerate() {
                assert!((centre - size / 2.0).abs() + half < size / 2.0 + Vector::repeat(1e-6), "{}", pane.title);
                assert!(
                    boxes[..index].iter().all(|&(other, reach)| ((centre - other).abs() - half - reach).max() >= 0.0)
                );
            }
        }
    }
}

#[test]
fn a_map_is_banded_by_its_level_on_a_clear_ground() {
    let mut figure = Figure::default();
    let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| (Vector::new(x, y), x));
    figure.add(Graphic::Patch { corners: corners.into(), is_outlined: false }, Role::Plain);
    let pixmap = raster::render(&Picture::new(&figure, Vector::new(300.0, 200.0), 12.0), &|_| 0).unwrap();
    let mut row: Vec<u32> = pixmap
        .data()
        .chunks(4)
        .skip(300 * 12)
        .take(300)
        .map(|pixel| u32::from_be_bytes(pixel.try_into().unwrap()))
        .collect();
    row.dedup();
    assert_eq!(row, [&[0], &HEAT.map(|colour| colour << 8 | 0xff)[..], &[0]].concat());
}

/// A line with round ends covers a rectangle and a circle. Dashes as long as their gaps cover half of the rectangle.
#[test]
fn a_line_has_as_much_ink_as_its_area_at_any_slope() {
    let (length, width, em) = (120.0, 2.0, 20.0);
    let circle = std::f64::consts::PI * width * width / 4.0;
    for (degrees, is_dashed) in (0..360).step_by(15).flat_map(|degrees| [(degrees, false), (degrees, true)]) {
        let (start, (sin, cos)) = (Vector::new(150.3, 150.6), f64::from(degrees).to_radians().sin_cos());
        let points = vec![start, start + length * Vector::new(cos, sin)];
        let mut picture = Picture::new(&Figure::default(), Vector::repeat(300.0), em);
        picture.marks = vec![Mark::Line { points, width, is_dashed, role: Role::Plain }];
        let pixmap = raster::render(&picture, &|_| 0).unwrap();
        let ink: f64 = pixmap.pixels().iter().map(|pixel| f64::from(pixel.alpha()) / 255.0).sum();
        let area = if is_dashed { length * width / 2.0 + 10.0 * circle } else { length * width + circle };
        assert!((ink / area - 1.0).abs() < 0.08, "{degrees}°: {ink} for {area}");
    }
}
