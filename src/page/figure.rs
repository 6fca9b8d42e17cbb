//! A drawing as geometry in model coordinates, with symbols that keep their size whatever the scale.

use std::sync::Arc;

use super::Role;
use crate::explain::Quantity;

pub(crate) type Vector = nalgebra::Vector2<f64>;

/// A point of the model, moved by an offset that does not grow with the drawing. The offset's unit is
/// a quarter of a line of text, and y points up in both.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Spot {
    pub at: Vector,
    pub offset: Vector,
}

impl Spot {
    pub fn moved(self, by: Vector) -> Self {
        Self { offset: self.offset + by, ..self }
    }
}

impl From<Vector> for Spot {
    fn from(at: Vector) -> Self {
        Self { at, offset: Vector::zeros() }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pen {
    /// A member: as crisp as the medium allows, and heavy when lit.
    Member,
    /// A deformed shape or a plotted function.
    Curve,
    Thin,
    Dotted,
}

/// In which medium a shape appears. A support, say, is one character among cells and a hatched triangle in a picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    Both,
    Cells,
    Picture,
}

#[derive(Debug, Clone)]
pub(crate) enum Graphic {
    Stroke {
        points: Vec<Spot>,
        pen: Pen,
    },
    Arrow {
        tail: Spot,
        tip: Spot,
    },
    /// Arrowheads all along a line, as close as they can stand.
    Arrows {
        ends: [Spot; 2],
        direction: Vector,
    },
    /// A row of arrows whose tails and tips each lie evenly along a line.
    Comb {
        tails: [Spot; 2],
        tips: [Spot; 2],
    },
    /// A spring between two points.
    Zigzag {
        ends: [Spot; 2],
    },
    /// A tinted shape with an outline, such as a support's triangle.
    Body {
        corners: Vec<Spot>,
    },
    /// One character, such as a node's dot.
    Glyph {
        at: Spot,
        glyph: char,
    },
    /// A moment: an arc around a point.
    Turn {
        at: Spot,
        counter_clockwise: bool,
    },
    /// A lightly shaded polygon.
    Shade {
        corners: Vec<Vector>,
    },
    /// A filled polygon whose corners each have a level from 0 to 1. A later one hides an earlier.
    Patch {
        corners: Vec<(Vector, f64)>,
        is_outlined: bool,
    },
    /// A diagram's area between its outline and the member: `(point on the member, point on the outline)`.
    Hatch {
        ribs: Vec<(Vector, Vector)>,
    },
}

#[derive(Debug, Clone)]
pub(crate) struct Label {
    /// Where it may stand, best first.
    pub spots: Vec<Spot>,
    /// The side of the spot that it prefers; zero puts it on the spot.
    pub toward: Vector,
    pub text: String,
    pub role: Role,
    pub quantity: Option<Quantity>,
    /// What stands before the text among cells, where a picture draws a shape: the ↺ of a moment.
    pub sign: Option<char>,
    /// The member that it speaks of. It must stand nearer to that one than to any other, or else get a leader.
    pub member: Option<[Vector; 2]>,
}

impl Label {
    /// The text as a medium shows it.
    pub fn shown(&self, medium: Medium) -> String {
        self.sign.filter(|_| medium == Medium::Cells).into_iter().chain(self.text.chars()).collect()
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Figure {
    pub shapes: Vec<(Graphic, Role, Medium)>,
    /// In order of importance: a label that finds no free place is left out, and counted.
    pub labels: Vec<Label>,
    /// Points that should fall on the centres of character cells, as nodes should.
    pub pins: Vec<Vector>,
    /// A plot, whose two axes are scaled separately.
    pub stretches: bool,
    /// The ends of each member, so that labels can keep to their own.
    pub members: Vec<[Vector; 2]>,
    /// How many loads or values were too many to draw.
    pub left_out: usize,
    /// Whether it shows the whole model in its true shape.
    pub is_of_model: bool,
    /// A figure that is fitted to the pane in this one's place. Figures that share a frame hold still.
    pub frame: Option<Arc<Figure>>,
}

impl Figure {
    pub fn add(&mut self, shape: Graphic, role: Role) {
        self.shapes.push((shape, role, Medium::Both));
    }

    pub fn add_in(&mut self, medium: Medium, shape: Graphic, role: Role) {
        self.shapes.push((shape, role, medium));
    }

    pub fn shapes_in(&self, medium: Medium) -> impl Iterator<Item = (&Graphic, Role)> {
        let shows = move |role: Role, own: Medium| role != Role::Hidden && [Medium::Both, medium].contains(&own);
        self.shapes.iter().filter(move |(_, role, own)| shows(*role, *own)).map(|(shape, role, _)| (shape, *role))
    }

    pub fn stroke(&mut self, points: impl IntoIterator<Item = impl Into<Spot>>, pen: Pen, role: Role) {
        self.add(Graphic::Stroke { points: points.into_iter().map(Into::into).collect(), pen }, role);
    }

    pub fn glyph(&mut self, at: impl Into<Spot>, glyph: char, role: Role) {
        self.add(Graphic::Glyph { at: at.into(), glyph }, role);
    }

    pub fn label(&mut self, at: impl Into<Spot>, toward: Vector, text: String, role: Role) -> &mut Label {
        self.labels.push(Label {
            spots: vec![at.into()],
            toward,
            text,
            role,
            quantity: None,
            sign: None,
            member: None,
        });
        let last = self.labels.len() - 1;
        &mut self.labels[last]
    }

    /// Every point that the drawing must hold in one medium.
    pub fn spots(&self, medium: Medium) -> Vec<Spot> {
        let mut spots = Vec::new();
        for (shape, ..) in self.shapes.iter().filter(|(.., own)| [Medium::Both, medium].contains(own)) {
            match shape {
                Graphic::Stroke { points, .. } | Graphic::Body { corners: points } => spots.extend(points),
                Graphic::Arrow { tail, tip } => spots.extend([tail, tip]),
                Graphic::Shade { corners } => spots.extend(corners.iter().copied().map(Spot::from)),
                Graphic::Patch { corners, .. } => spots.extend(corners.iter().map(|&(at, _)| Spot::from(at))),
                Graphic::Arrows { ends, .. } | Graphic::Zigzag { ends } => spots.extend(ends),
                Graphic::Comb { tails, tips } => spots.extend(tails.iter().chain(tips)),
                Graphic::Glyph { at, .. } => spots.push(*at),
                Graphic::Turn { at, .. } => spots.extend([-4.5, 4.5].map(|reach| at.moved(Vector::repeat(reach)))),
                Graphic::Hatch { ribs } => {
                    spots.extend(ribs.iter().flat_map(|&(base, tip)| [Spot::from(base), tip.into()]))
                }
            }
        }
        spots
    }
}
