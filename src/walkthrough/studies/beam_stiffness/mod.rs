//! Where a beam's k′ and z′ come from. This file has the pages about k′, and [`loads`] those about z′.

mod cubic;
mod loads;
mod picture;

use std::sync::Arc;

use self::cubic::{Cubic, term};
use self::picture::Picture;
use super::explained::uniform_load;
use super::{Study, Unsuited, kit};
use crate::explain::{Item, Quantity};
use crate::math::{Math, math};
use crate::model::{Dof, Hinge};
use crate::page::{Cell, Dial, Page, Pane, Role};
use crate::text::{Dimension, msg, say, sub};
use crate::walkthrough::{AnalysedLesson, Scene, cells};

pub(super) struct BeamStiffness {
    analysed: Arc<AnalysedLesson>,
    element: usize,
    /// The rows of its k′ that bend it. A frame has two more, for stretching.
    rows: [usize; 4],
    /// Along local y.
    q: f64,
}

impl BeamStiffness {
    pub fn new(analysed: &AnalysedLesson) -> Result<Self, Unsuited> {
        let suited = |element: usize| {
            let own = &analysed.lesson.model.elements[element];
            if !own.kind.bends() || own.kind.twists() || own.hinge != Hinge::None {
                return None;
            }
            let member = analysed.analysis.mesh.member(element);
            let row = |end, dof| member.place(end, dof);
            let rows = [row(0, Dof::Uy)?, row(0, Dof::Rz)?, row(1, Dof::Uy)?, row(1, Dof::Rz)?];
            Some(Self { q: uniform_load(&member, 1)?, analysed: Arc::new(analysed.clone()), element, rows })
        };
        Ok((0..analysed.lesson.model.elements.len()).find_map(suited).ok_or_else(|| msg!("unsuited-loaded-beam"))?)
    }

    fn quantity(&self, item: Item) -> Quantity {
        Quantity::Of(self.element, item)
    }

    fn entry(&self, i: usize, j: usize) -> Quantity {
        self.quantity(Item::local_k(self.rows[i], self.rows[j]))
    }

    /// The dial that picks one of the four end values, and its label.
    fn end_value(scene: Scene, start: usize) -> (Dial, String) {
        let dial = kit::dial(scene, 0, 4, start).listed();
        let motion = if dial.position.is_multiple_of(2) { "lift" } else { "turn" };
        let (number, end) = (sub(dial.position + 1), dial.position / 2 + 1);
        (dial, say!(scene.facts.lang, "bending-dial", number = number, end = end, motion = motion))
    }

    fn unit_shape(j: usize) -> Picture {
        let frame = if j.is_multiple_of(2) { [-0.6, 1.4] } else { [-0.3, 0.3] };
        Picture::new(|xi| Cubic::of(j).at(xi), frame)
    }

    fn unit_title(j: usize) -> String {
        format!("d′{} = 1", sub(j + 1))
    }

    fn why_cubic<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let lang = scene.facts.lang;
        let dials = [kit::dial(scene, 0, 9, 6), kit::dial(scene, 1, 9, 1)];
        let [lift, turn] = dials.map(|dial| dial.position as f64 - 4.0);
        let (lift, turn) = (lift / 40.0, turn / 10.0);
        let shape = |xi| lift * Cubic::of(2).at(xi) + turn * Cubic::of(3).at(xi);
        let picture = Picture::new(shape, [-0.14, 0.14]).with_names(["d′₁, d′₂", "d′₃, d′₄"]);
        let working = [
            math!("M = EI·d²v/dx²"),
            math!("{} = dM/dx", shear(scene)),
            math!("d{}/dx = q = 0", shear(scene)),
            math!("v = a₀ + a₁x + a₂x² + a₃x³"),
        ];
        let ends = [math!("d′₁ = v(0),   d′₂ = φ(0)"), math!("d′₃ = v(L),   d′₄ = φ(L)"), math!("φ = dv/dx")];
        let panes = vec![
            Pane::figure(say!(lang, "pane-element", element = scene.facts.element_id(self.element)), picture.figure),
            kit::lines(say!(lang, "bending-pane-theory"), working),
            kit::lines(say!(lang, "bending-pane-ends"), ends),
        ];
        kit::sheet(scene, msg!("bending-cubic"), panes)
            .with_dial(dials[0], format!("d′₃ = {}·L", kit::show(scene, lift)))
            .with_dial(dials[1], format!("d′₄ = {}", kit::show(scene, turn)))
    }

    fn shape_function(scene: Scene) -> Page {
        let (dial, label) = Self::end_value(scene, 0);
        let (j, cubic) = (dial.position, Cubic::of(dial.position));
        let given = |i: usize| Math::whole(usize::from(i == j));
        let conditions = [
            math!("v(0) = a₀ = {}", given(0)),
            math!("φ(0) = a₁ = {}", given(1)),
            math!("v(L) = a₀ + a₁L + a₂L² + a₃L³ = {}", given(2)),
            math!("φ(L) = a₁ + 2a₂L + 3a₃L² = {}", given(3)),
        ];
        let solution = [
            math!("a₂ = {},   a₃ = {}", cubic.coefficient(2), cubic.coefficient(3)),
            math!("{} = {}", math!("N").lower(j + 1), cubic.written("")),
        ];
        let panes = vec![
            Pane::figure(Self::unit_title(j), Self::unit_shape(j).figure),
            kit::lines(say!(scene.facts.lang, "bending-pane-conditions"), conditions),
            kit::lines(say!(scene.facts.lang, "bending-pane-solution"), solution),
        ];
        kit::sheet(scene, msg!("bending-shape"), panes).with_dial(dial, label)
    }

    fn longer(scene: Scene) -> Page {
        // The choices divide by 2, 4 and 8, so the power of L picks one.
        let (_, power) = Cubic::of(0).end_forces()[0];
        let picture = Self::unit_shape(0).with_forces([1.0, 0.0, 0.0, 0.0].map(|force| (force, "?".into())), Role::Lit);
        let panes = vec![Pane::figure(Self::unit_title(0), picture.figure)];
        kit::quiz(scene, msg!("bending-longer"), (-power - 1) as usize, panes, Vec::new())
    }

    fn column<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let (dial, label) = Self::end_value(scene, 0);
        let (j, cubic) = (dial.position, Cubic::of(dial.position));
        let moment = cubic.derivative().derivative();
        let rigidity = facts.mesh.member(self.element).bending_rigidity(1).unwrap_or(0.0);
        let working = [
            math!("v = {}", cubic.written("")),
            math!("dv/dx = {}", cubic.derivative().written("")),
            math!("d²v/dx² = {}", moment.written("")),
            math!("M = {}", moment.written("EI")),
            math!("{} = dM/dx = {}", shear(scene), moment.derivative().written("EI")),
            math!(
                "EI = {},   {}",
                kit::numeral(scene, rigidity).with_unit(&facts.units(Dimension::of(1, 2))),
                self.length(scene)
            ),
        ];
        let forces = cubic.end_forces();
        let mut rows = Vec::new();
        for (i, name) in ["F₁ = V(0)", "F₂ = −M(0)", "F₃ = −V(L)", "F₄ = M(L)"].into_iter().enumerate() {
            rows.push((
                name.replace('V', &shear(scene).to_string()),
                vec![
                    self.symbolic(i, j),
                    cells::cell(facts, self.entry(i, j)),
                    Cell::text(facts.unit(self.entry(i, j))).role(Role::Muted),
                ],
            ));
        }
        let arrows = forces.map(|(number, power)| (number, term((number.abs(), 1), "EI", 0, power).to_string()));
        let panes = vec![
            Pane::figure(Self::unit_title(j), Self::unit_shape(j).with_forces(arrows, Role::Result).figure),
            kit::lines(say!(facts.lang, "bending-pane-forces"), working),
            kit::table(
                say!(facts.lang, "bending-pane-column", column = j + 1),
                String::new(),
                vec![Default::default(); 3],
                rows,
                None,
            ),
        ];
        kit::sheet(scene, msg!("bending-column"), panes).with_dial(dial, label)
    }

    /// `L = 8 m`
    fn length(&self, scene: Scene) -> Math {
        let length = kit::numeral(scene, scene.facts.model.length(self.element));
        math!("L = {}", length.with_unit(&scene.facts.units(Dimension::LENGTH)))
    }

    /// The units of a column of forces and moments.
    fn units(&self, scene: Scene, quantity: impl Fn(usize) -> Quantity) -> String {
        cells::shared_unit(scene.facts, (0..4).map(quantity))
    }

    fn symbolic(&self, i: usize, j: usize) -> Cell {
        let (number, power) = Cubic::of(j).end_forces()[i];
        Cell::math(term((number, 1), "EI", 0, power)).naming(self.entry(i, j))
    }

    fn matrix<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let (dial, label) = Self::end_value(scene, 0);
        let table = |title: String, cell: &dyn Fn(usize, usize) -> Cell| {
            let row = |i: usize| {
                let cells = (0..4).map(|j| cell(i, j).role_if(j == dial.position, Role::Lit));
                (format!("F{}", sub(i + 1)), cells.collect())
            };
            let columns = (0..4).map(|j| (Self::unit_title(j), String::new())).collect();
            kit::table(title, String::new(), columns, (0..4).map(row).collect(), None)
        };
        let units = cells::shared_unit(facts, (0..4).map(|i| self.entry(i / 2, i % 2)));
        let title = say!(facts.lang, "pane-element", element = facts.element_id(self.element));
        let panes = vec![
            table("k′".into(), &|i, j| self.symbolic(i, j)),
            table(format!("{title} [{units}]").replace(" []", ""), &|i, j| cells::cell(facts, self.entry(i, j))),
        ];
        kit::sheet(scene, msg!("bending-matrix"), panes).with_dial(dial, label)
    }
}

impl Study for BeamStiffness {
    fn page_count(&self) -> usize {
        11
    }

    fn page<'a>(&'a self, scene: Scene<'a>, index: usize) -> Page<'a> {
        match index {
            0 => self.why_cubic(scene),
            1 => Self::shape_function(scene),
            2 => Self::longer(scene),
            3 => self.column(scene),
            4 => self.matrix(scene),
            5 => self.clamping(scene),
            6 => self.releasing(scene),
            7 => self.by_work(scene),
            8 => self.solved(scene),
            9 => self.at_rest(scene),
            _ => self.subtracting(scene),
        }
    }
}

fn shear(scene: Scene) -> Math {
    Math::letters(&say!(scene.facts.lang, "symbol-shear"))
}
