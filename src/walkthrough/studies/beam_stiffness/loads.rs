//! The equivalent loads of a beam: as reversed reactions of clamps, as work, and why they are subtracted at the end.

use super::BeamStiffness;
use super::cubic::{Cubic, term};
use super::picture::Picture;
use crate::explain::print::bare_value;
use crate::explain::{Facts, Item, Quantity};
use crate::math::{Math, math};
use crate::page::{Cell, Figure, Graphic, Page, Pane, Role, Vector};
use crate::text::{Dimension, msg, say, sub};
use crate::walkthrough::studies::explained::{Explained, curve, ends, integral, listing};
use crate::walkthrough::studies::kit;
use crate::walkthrough::{Scene, cells, drawings};

const FRAME: [f64; 2] = [-1.3, 1.3];
const LOAD_LEVEL: f64 = 1.0;

/// An entry of z′ in symbols, times `sign`: q times the area under a shape function.
fn equivalent(i: usize, sign: f64) -> Math {
    let cubic = Cubic::of(i);
    let area = integral(|xi| cubic.at(xi));
    term((sign * area.signum(), area.abs().recip().round() as usize), "q", 0, cubic.arm + 1)
}

impl BeamStiffness {
    fn load(&self, i: usize) -> Quantity {
        self.quantity(Item::local_z(self.rows[i]))
    }

    /// What a clamp exerts on the beam.
    fn reaction(&self, scene: Scene, i: usize) -> Explained {
        let load = Explained::of(scene, &self.analysed, self.load(i));
        let links = vec![math!("R").lower(i + 1), equivalent(i, -1.0), math!("−{}", math!("z′").lower(i + 1))];
        let dimension = scene.facts.dimension(self.load(i));
        Explained::new(scene, msg!("bending-reaction"), links, (-load.value, dimension), &[&load])
    }

    fn arrows(scene: Scene, force: impl Fn(usize) -> f64) -> [(f64, String); 4] {
        [0, 1, 2, 3].map(|i| (force(i), kit::show(scene, force(i).abs())))
    }

    /// The deflection between clamps, qx²(L − x)²/(24EI).
    fn sag(&self, scene: Scene, xi: f64) -> f64 {
        let member = scene.facts.mesh.member(self.element);
        self.q * member.length.powi(4) * (xi * (1.0 - xi)).powi(2) / (24.0 * member.bending_rigidity(1).unwrap_or(1.0))
    }

    fn between_clamps(&self, scene: Scene) -> Picture {
        let deepest = self.sag(scene, 0.5).abs();
        Picture::new(|xi| 0.4 * self.sag(scene, xi) / deepest, FRAME).clamped().loaded(self.q, LOAD_LEVEL)
    }

    fn clamp_forces<'a>(&self, scene: Scene) -> Pane<'a> {
        let arrows = Self::arrows(scene, |i| -scene.facts.shown(self.load(i)));
        let picture = self.between_clamps(scene).with_forces(arrows, Role::Result);
        Pane::figure(say!(scene.facts.lang, "bending-pane-clamped"), picture.figure)
    }

    pub(super) fn clamping<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let q = kit::numeral(scene, self.q).with_unit(&facts.units(Dimension::PER_LENGTH));
        let value = |i: usize| kit::numeral(scene, -facts.shown(self.load(i))).with_unit(&facts.unit(self.load(i)));
        let statics = [
            math!("q = {},   {}", q, self.length(scene)),
            math!("R₁ = R₃ = −qL/2 = {}", value(0)),
            math!("R₄ = −R₂"),
            math!("M = −R₂ + R₁x + qx²/2"),
        ];
        let no_turning = [
            math!("φ(L) − φ(0) = ∫ M dx/EI = 0"),
            math!("∫ M dx = −R₂L + R₁L²/2 + qL³/6 = 0"),
            math!("R₂L = −qL³/4 + qL³/6"),
            math!("R₂ = −qL²/12 = {}", value(1)),
        ];
        // Unknowns are drawn in their positive directions, as in any free-body diagram.
        let unknowns = [1, 2, 3, 4].map(|i| (1.0, math!("R").lower(i).to_string()));
        let picture = self.between_clamps(scene).with_forces(unknowns, Role::Result);
        let panes = vec![
            Pane::figure(say!(facts.lang, "bending-pane-clamped"), picture.figure),
            kit::lines(say!(facts.lang, "bending-pane-statics"), statics),
            kit::lines(say!(facts.lang, "bending-pane-no-turning"), no_turning),
        ];
        kit::sheet(scene, msg!("bending-clamped"), panes)
    }

    pub(super) fn releasing<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let row = |i: usize| {
            let formula = Cell::math(equivalent(i, 1.0)).naming(self.load(i));
            let load = cells::cell(facts, self.load(i)).role(Role::Load);
            ((i + 1).to_string(), vec![self.reaction(scene, i).cell(), formula, load])
        };
        let units = self.units(scene, |i| self.load(i));
        let columns = vec![("R".into(), units.clone()), ("z′ = −R".into(), String::new()), ("z′".into(), units)];
        let arrows = Self::arrows(scene, |i| facts.shown(self.load(i)));
        let picture = Picture::new(|_| 0.0, FRAME).with_forces(arrows, Role::Load);
        let panes = vec![
            Pane::figure(say!(facts.lang, "bending-pane-on-nodes"), picture.figure),
            kit::table(
                say!(facts.lang, "bending-pane-reversed"),
                String::new(),
                columns,
                (0..4).map(row).collect(),
                None,
            ),
        ];
        kit::sheet(scene, msg!("bending-released"), panes)
    }

    pub(super) fn by_work<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let (dial, label) = Self::end_value(scene, 1);
        let (j, cubic) = (dial.position, Cubic::of(dial.position));
        let range = if cubic.arm == 0 { [0.0, 1.0] } else { [-0.16, 0.16] };
        let mut figure =
            Figure::plot([[0.0, 1.0], range], ["x".into(), String::new()], [ends(), vec![(0.0, "0".into())]]);
        let points = curve(|xi| cubic.at(xi));
        let ribs = points.iter().map(|&point| (Vector::new(point.x, 0.0), point)).collect();
        figure.add(Graphic::Hatch { ribs }, Role::Load);
        figure.series(&points, None, (String::new(), 0), Role::Load);
        let (function, load) = (math!("N").lower(j + 1), math!("z′").lower(j + 1));
        let working = [
            math!("∫ q·{} dx + {}·1 = 0", function.clone(), math!("R").lower(j + 1)),
            math!("{} = {}", function.clone(), cubic.written("")),
            math!("∫ {} dx = {}", function.clone(), cubic.integral_written()),
            math!(
                "{} = {} = q·∫ {} dx = {}",
                load.clone(),
                math!("R").lower(j + 1).minus(),
                function.clone(),
                equivalent(j, 1.0)
            ),
        ];
        let lang = scene.facts.lang;
        let value = Explained::of(scene, &self.analysed, self.load(j));
        let panes = vec![
            Pane::figure(say!(lang, "bending-pane-area", function = function.to_string()), figure),
            kit::lines(say!(lang, "bending-pane-work"), working),
            kit::lines(say!(lang, "bending-pane-all-four"), [math!("N = (N₁, N₂, N₃, N₄)"), math!("z′ = ∫ Nᵀq dx")]),
            listing(say!(lang, "pane-results"), &[(&load.to_string(), &value)]),
        ];
        kit::sheet(scene, msg!("bending-work", shape = function.to_string()), panes).with_dial(dial, label)
    }

    /// The equation of the structure's only unknown, where it has just one and no support moves.
    fn only_equation<'a>(facts: &Facts) -> Option<Pane<'a>> {
        let &[i] = &facts.boundary.free[..] else { return None };
        let is_alone = (0..facts.mesh.dofs.len()).all(|other| other == i || facts.shown(Quantity::D(other)) == 0.0);
        let [k, d, f] = [Quantity::K(i, i), Quantity::D(i), Quantity::F(i)];
        let lines = [
            math!("{}·{} = {}", facts.math(k), facts.math(d), facts.math(f)),
            math!("{}·{} = {}", bare_value(facts, k), facts.math(d), bare_value(facts, f)),
        ];
        (is_alone && !facts.boundary.is_turned(i)).then(|| kit::lines(say!(facts.lang, "bending-pane-free"), lines))
    }

    /// The real structure's end values, and the forces that k′ alone makes of them.
    pub(super) fn solved<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let [moved, elastic] = [Item::LocalD, Item::Elastic].map(|item| self.rows.map(|row| self.quantity(item(row))));
        let row = |i: usize| {
            let force = cells::cell(facts, elastic[i]).role_if(i.is_multiple_of(2), Role::Lit);
            ((i + 1).to_string(), vec![cells::cell(facts, moved[i]), force])
        };
        let columns =
            vec![("d′".into(), self.units(scene, |i| moved[i])), ("k′ d′".into(), self.units(scene, |i| elastic[i]))];
        let title = say!(facts.lang, "pane-element", element = facts.element_id(self.element));
        let mut panes = vec![drawings::posed(scene)];
        panes.extend(Self::only_equation(facts));
        panes.push(kit::table(title, String::new(), columns, (0..4).map(row).collect(), None));
        kit::sheet(scene, msg!("bending-solved"), panes)
    }

    pub(super) fn at_rest<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let pane = match scene.view.answer {
            None => Pane::figure(say!(scene.facts.lang, "bending-pane-clamped"), self.between_clamps(scene).figure),
            Some(_) => self.clamp_forces(scene),
        };
        kit::quiz(scene, msg!("bending-at-rest"), 2, vec![pane], Vec::new())
    }

    /// The real beam as the sum of two: one whose ends move, and one that carries the load between clamps.
    pub(super) fn subtracting<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let facts = scene.facts;
        let dial = kit::dial(scene, 0, 3, 0).listed();
        let (state, moves, carries) = [("moved", 1.0, 0.0), ("clamped", 0.0, 1.0), ("both", 1.0, 1.0)][dial.position];
        let column = |i: usize| {
            let [elastic, total] = [Item::Elastic, Item::EndForce].map(|item| self.quantity(item(self.rows[i])));
            [cells::cell(facts, elastic), self.reaction(scene, i).cell(), cells::cell(facts, total)]
        };
        let row = |i: usize| {
            let cells = column(i).into_iter().enumerate().map(|(k, cell)| cell.role_if(k == dial.position, Role::Lit));
            (format!("F{}", sub(i + 1)), cells.collect())
        };
        let units = self.units(scene, |i| self.load(i));
        let columns = ["k′ d′", "−z′", "F"].map(|label| (label.to_string(), units.clone())).into();

        let (d, length) =
            (facts.analysis.recovery().local_displacements(self.element), facts.model.length(self.element));
        let part = |j: usize, xi| d[self.rows[j]] * length.powi(Cubic::of(j).arm) * Cubic::of(j).at(xi);
        let moved = |xi| (0..4).map(|j| part(j, xi)).sum::<f64>();
        let reach = curve(|xi| moved(xi).abs() + self.sag(scene, xi).abs()).iter().fold(0.0, |most, at| at.y.max(most));
        let mut picture = Picture::new(|xi| 0.7 * (moves * moved(xi) + carries * self.sag(scene, xi)) / reach, FRAME);
        if carries > 0.0 {
            picture = picture.loaded(self.q, LOAD_LEVEL);
        }
        let load = kit::numeral(scene, -self.q * length).with_unit(&facts.units(Dimension::FORCE));
        let carried = math!("F₁ + F₃ = {} = −qL", load);
        let arrows = Self::arrows(scene, |i| column(i)[dial.position].scalable().unwrap_or(0.0));
        let panes = vec![
            Pane::figure(
                say!(facts.lang, "pane-element", element = facts.element_id(self.element)),
                picture.with_forces(arrows, Role::Result).figure,
            ),
            kit::table("F = k′ d′ − z′".into(), String::new(), columns, (0..4).map(row).collect(), None),
            kit::lines(say!(facts.lang, "bending-pane-carried"), [carried]),
        ];
        kit::sheet(scene, msg!("bending-subtract"), panes)
            .with_dial(dial, say!(facts.lang, "bending-state", state = state))
    }
}
