//! Stage 8 for members: end forces, internal forces and their diagrams.

use std::rc::Rc;

use crate::explain::{Item, Quantity, Station};
use crate::fem::Field;
use crate::model::{Dof, Kind, Property};
use crate::page::{Band, Cell, Grid, Heading, Page, Pane, Role};
use crate::text::{Dimension, say, sup};
use crate::walkthrough::Scene;
use crate::walkthrough::scene::{numbered, sentences};
use crate::walkthrough::sketch::Sketch;

impl<'a> Scene<'a> {
    /// dᵉ, labelled with the DOFs that it is taken from.
    pub fn gathered(self, e: usize) -> Pane<'a> {
        let dofs = self.analysis.element_dofs(e);
        let column = self.element_column(format!("d{}", sup(self.element_id(e))), e, dofs.len(), Item::D, Role::Plain);
        Pane::grid(
            say!(self.lang, "pane-gathered"),
            Grid::new(dofs.len(), move |i| Heading::new(self.symbol(Quantity::D(dofs[i]))), vec![column]),
        )
    }

    pub fn end_force_table(self, e: usize) -> Pane<'a> {
        let size = self.analysis.member(e).size();
        let mut bands = vec![self.element_column("d̄ = T d", e, size, Item::LocalD, Role::Plain)];
        if !self.analysis.loads_on(e).is_empty() {
            bands.extend([
                self.element_column("K̄ d̄", e, size, Item::Elastic, Role::Plain).ruled(),
                self.element_column("z̄", e, size, Item::local_z, Role::Load),
            ]);
            bands[1..].iter_mut().filter(|band| band.unit.contains(',')).for_each(|band| band.unit.clear());
        }
        bands.push(
            self.element_column(format!("F{}", sup(self.element_id(e))), e, size, Item::EndForce, Role::Result).ruled(),
        );
        Pane::grid("F = K̄ T d − z̄".into(), Grid::new(size, move |i| self.local_heading(e, i), bands))
    }

    pub(crate) fn end_forces(self, e: usize) -> Page<'a> {
        let (lang, element, member) = (self.lang, &self.model.elements[e], self.analysis.member(e));
        let rotations = element.hinge.ends().iter().map(|&end| Quantity::Of(e, Item::OwnRotation(end)));
        let prose = sentences([
            Some(say!(lang, "forces-gather", element = element.id, dofs = numbered(self.analysis.element_dofs(e)))),
            Some(say!(lang, if member.loads.is_empty() { "forces-unloaded" } else { "forces-loaded" })),
            rotations.clone().next().map(|_| {
                say!(
                    lang,
                    "forces-hinge",
                    rotations = rotations.map(|rotation| self.stated(rotation)).collect::<Vec<_>>()
                )
            }),
        ]);
        let example =
            (0..member.size()).map(|i| Quantity::Of(e, Item::EndForce(i))).find(|&force| self.shown(force) != 0.0);
        let mut panes = vec![self.locator(e).spare(), self.gathered(e), self.end_force_table(e)];
        panes.extend(example.map(|force| self.example(force).spare()));
        Page::new(self.element_title("topic-end-forces", e), panes, prose)
    }

    /// One member cut free, with its loads and the forces on its ends.
    pub fn cut_free(self, e: usize) -> Pane<'a> {
        let sketch = self.sketch().only(e).loads_on(e).at_ends(e, Item::EndForce, Role::Result).own_node_numbers(e);
        sketch.titled(say!(self.lang, "pane-element", element = self.element_id(e)))
    }

    pub(crate) fn internal_forces(self, e: usize) -> Page<'a> {
        let (lang, kind) = (self.lang, self.model.elements[e].kind);
        let fields = self.fields(e).into_iter().filter(|(field, _)| *field != Field::Deflection);
        let mut items: Vec<Item> = fields
            .flat_map(|(field, across)| {
                [Station::Start, Station::End].map(|station| Item::Diagram { field, across, station })
            })
            .collect();
        let prose = if kind == Kind::Bar {
            let [start, end] = [0, 1].map(|k| self.shown(Quantity::Of(e, items[k])));
            items.extend([Item::Elongation, Item::Strain]);
            items.extend(self.model.section(e).given(Property::E).map(|_| Item::Stress));
            let state = match () {
                _ if (start - end).abs() > 1e-6 * start.abs().max(end.abs()) => "varying",
                _ if start == 0.0 => "idle",
                _ if start > 0.0 => "tension",
                _ => "compression",
            };
            let size = self.with_unit(Quantity::Of(e, items[0])).replace('−', "");
            sentences([
                Some(say!(lang, "forces-signs-bar")),
                Some(say!(lang, "forces-state", state = state, element = self.element_id(e), size = size)),
            ])
        } else {
            say!(lang, "forces-signs", axial = kind.stretches())
        };
        let working = self.working(items.into_iter().map(|item| Quantity::Of(e, item)));
        Page::new(self.element_title("topic-internal", e), vec![self.cut_free(e).helpful(), working], prose)
    }

    fn members_with(self, field: Field, across: usize) -> Rc<Vec<usize>> {
        let has = |kind: Kind| {
            if field == Field::Axial {
                kind.stretches()
            } else {
                kind.bends() && across < self.model.space.dimensions()
            }
        };
        Rc::new((0..self.model.elements.len()).filter(|&e| has(self.model.elements[e].kind)).collect())
    }

    fn signed_cell(self, quantity: Quantity) -> Cell {
        self.cell(quantity).role(Sketch::sign_role(self.shown(quantity)))
    }

    pub fn diagram_table(self, field: Field, across: usize) -> Pane<'a> {
        let (members, symbol) = (self.members_with(field, across), self.field_symbol(field, across));
        let unit = self.units(if field == Field::Moment { Dimension::MOMENT } else { Dimension::FORCE });
        let column = |label: String, station| {
            let (rows, members) = (members.len(), members.clone());
            Band::column(label, move |row| {
                self.signed_cell(Quantity::Of(members[row], Item::Diagram { field, across, station }))
            })
            .unit(unit.clone())
            .factored(rows, self.numbers)
        };
        let mut bands =
            vec![column(format!("{symbol}(0)"), Station::Start), column(format!("{symbol}(L)"), Station::End)];
        if members.iter().any(|&e| !self.analysis.loads_on(e).is_empty())
            && (field == Field::Moment || members.iter().take(50).any(|&e| self.stations(e).len() > 2))
        {
            bands.extend([column("min".into(), Station::Min).ruled(), column("max".into(), Station::Max)]);
        }
        let grid = Grid::new(members.len(), move |row| Heading::new(self.element_id(members[row])), bands);
        Pane::grid(say!(self.lang, "pane-values", name = symbol), grid.corner(say!(self.lang, "head-element")))
    }

    /// The element and the extreme at which a diagram is largest in size.
    fn peak(self, field: Field, across: usize) -> Option<(usize, Station)> {
        let size = |&(e, station): &(usize, Station)| {
            self.shown(Quantity::Of(e, Item::Diagram { field, across, station })).abs()
        };
        let members = self.members_with(field, across);
        let candidates = members.iter().take(300).flat_map(|&e| [(e, Station::Min), (e, Station::Max)]);
        candidates
            .rev()
            .max_by(|a, b| (size(a) as f32).total_cmp(&(size(b) as f32)))
            .filter(|peak| size(peak) > 0.0 && members.len() <= 300)
    }

    pub(crate) fn diagram(self, field: Field, across: usize) -> Page<'a> {
        let (lang, key) = (self.lang, ["axial", "shear", "moment", "moment"][field as usize]);
        let peak = self.peak(field, across).map(|(e, station)| {
            let value = self.with_unit(Quantity::Of(e, Item::Diagram { field, across, station }));
            say!(lang, "forces-peak", value = value, element = self.element_id(e))
        });
        let is_inner = |&(e, station): &(usize, Station)| {
            !self.analysis.member(e).breaks().contains(&self.locate(e, field, across, station).0)
        };
        let members = self.members_with(field, across);
        let inner = members
            .iter()
            .take(50)
            .flat_map(|&e| [(e, Station::Max), (e, Station::Min)])
            .find(is_inner)
            .filter(|_| field == Field::Moment)
            .map(|(e, station)| {
                let (value, x) = (Item::Diagram { field, across, station }, Item::Position { across, station });
                say!(
                    lang,
                    "forces-inner-extreme",
                    element = self.element_id(e),
                    value = self.with_unit(Quantity::Of(e, value)),
                    x = self.with_unit(Quantity::Of(e, x))
                )
            });
        let prose = sentences([Some(say!(lang, format!("diagram-{key}"))), inner.or(peak)]);
        let (symbol, unit) = (
            self.field_symbol(field, across),
            self.units(if field == Field::Moment { Dimension::MOMENT } else { Dimension::FORCE }),
        );
        let figure = self.sketch().diagram(field, across).titled(if unit.is_empty() {
            symbol.clone()
        } else {
            format!("{symbol} [{unit}]")
        });
        Page::new(
            say!(lang, format!("title-{key}"), symbol = symbol),
            vec![figure, self.diagram_table(field, across).spare()],
            prose,
        )
    }

    pub(crate) fn joint(self, node: usize) -> Page<'a> {
        let (lang, analysis) = (self.lang, self.analysis);
        let elements = analysis.elements_at(node);
        let has = |quantity: fn(usize) -> Quantity| analysis.dofs.range(node).any(|i| self.shown(quantity(i)) != 0.0);
        type ByDof = fn(usize) -> Quantity;
        let outer: Vec<(&str, ByDof)> =
            [("row-load", Quantity::W as fn(usize) -> Quantity), ("row-support", Quantity::R)]
                .into_iter()
                .filter(|&(_, quantity)| has(quantity))
                .collect();
        let (outer, rows) = (Rc::new(outer.clone()), outer.len() + elements.len() + 1);
        let column = |(dof, i): (Dof, usize)| {
            let outer = outer.clone();
            let cell = move |row: usize| match (outer.get(row), elements.get(row.wrapping_sub(outer.len()))) {
                (Some((_, quantity)), _) => self.cell(quantity(i)).role(Role::Load),
                (_, Some(&e)) => {
                    analysis.element_dofs(e).iter().position(|&own| own == i).map_or_else(Cell::default, |a| {
                        let force = Quantity::Of(e, Item::GlobalForce(a));
                        Cell { content: crate::page::Content::Number(-self.shown(force)), ..self.cell(force) }
                    })
                }
                _ => self.cell(Quantity::JointBalance(i)).role(Role::Lit),
            };
            Band::column(self.component_symbol(dof), cell)
                .unit(self.units(dof.force_dimension()))
                .factored(rows, self.numbers)
        };
        let bands = analysis.dofs.of_node(node).map(column).collect();
        let heading = move |row: usize| match (outer.get(row), elements.get(row.wrapping_sub(outer.len()))) {
            (Some((key, _)), _) => Heading::new(say!(lang, key)),
            (_, Some(&e)) => Heading::new(say!(
                lang,
                "row-from-element",
                element = self.element_id(e),
                symbol = format!("−G{}", sup(self.element_id(e)))
            )),
            _ => Heading { role: Role::Lit, ..Heading::new(say!(lang, "row-sum")) },
        };
        let table = Pane::grid(say!(lang, "pane-joint", node = self.node_id(node)), Grid::new(rows, heading, bands));
        let figure = self.sketch().joint(node).titled(say!(lang, "pane-cut-out", node = self.node_id(node)));
        Page::new(
            say!(lang, "title-joint", node = self.node_id(node)),
            vec![figure.helpful(), table],
            say!(lang, "forces-joint", node = self.node_id(node)),
        )
    }

    /// The extremes of every member's internal forces, and the stresses of bars.
    pub fn member_summary(self) -> Option<Pane<'a>> {
        let model = self.model;
        let members: Rc<Vec<usize>> =
            Rc::new((0..model.elements.len()).filter(|&e| model.elements[e].kind.is_member()).collect());
        let rows = members.len();
        let column = |label: String, dimension, item: Item, applies: fn(Scene, usize) -> bool| {
            let members = members.clone();
            let cell = move |row: usize| {
                if applies(self, members[row]) {
                    self.signed_cell(Quantity::Of(members[row], item))
                } else {
                    Cell::default()
                }
            };
            Band::column(label, cell).unit(self.units(dimension)).factored(rows, self.numbers)
        };
        type Applies = fn(Scene, usize) -> bool;
        let (stretches, bends): (Applies, Applies) =
            (|s, e| s.model.elements[e].kind.stretches(), |s, e| s.model.elements[e].kind.bends());
        let has_stress: Applies =
            |s, e| s.model.elements[e].kind == Kind::Bar && s.model.section(e).given(Property::E).is_some();
        let is_loaded = members.iter().any(|&e| {
            self.analysis
                .member(e)
                .span_loads()
                .any(|load| !matches!(load, crate::fem::element::SpanLoad::Thermal { .. }))
        });
        let mut bands = Vec::new();
        let mut extremes =
            |field, across, dimension, applies, varies: bool| {
                let symbol = self.field_symbol(field, across);
                let wanted = if varies {
                    vec![(format!("min {symbol}"), Station::Min), (format!("max {symbol}"), Station::Max)]
                } else {
                    vec![(symbol, Station::Start)]
                };
                bands.extend(wanted.into_iter().map(|(label, station)| {
                    column(label, dimension, Item::Diagram { field, across, station }, applies)
                }));
            };
        if model.has(Kind::stretches) {
            extremes(Field::Axial, 1, Dimension::FORCE, stretches, is_loaded);
        }
        for across in (1..model.space.dimensions()).filter(|_| model.has(Kind::bends)) {
            if model.space.dimensions() == 2 {
                extremes(Field::Shear, across, Dimension::FORCE, bends, is_loaded);
            }
            extremes(Field::Moment, across, Dimension::MOMENT, bends, true);
        }
        bands.extend(
            members
                .iter()
                .any(|&e| has_stress(self, e))
                .then(|| column("σ".into(), Dimension::STRESS, Item::Stress, has_stress)),
        );
        if rows == 0 {
            return None;
        }
        if members.iter().all(|&e| stretches(self, e)) || members.iter().all(|&e| bends(self, e)) {
            let (members, field) =
                (members.clone(), if model.has(|kind| kind == Kind::Bar) { Field::Axial } else { Field::Moment });
            let compared =
                self.comparison(rows, move |row| Quantity::Of(members[row], Item::diagram(field, Station::Max)));
            let label = |band: Band<'a>| Band {
                heading: {
                    let own = (band.heading)(0);
                    let label = format!("max {}: {}", self.field_symbol(field, 1), own.label);
                    Box::new(move |_| Heading::new(&label))
                },
                ..band
            };
            bands.extend(compared.into_iter().skip(1).map(label).map(Band::ruled));
        }
        let grid = Grid::new(rows, move |row| Heading::new(self.element_id(members[row])), bands);
        (rows > 0).then(|| Pane::grid(say!(self.lang, "pane-members"), grid.corner(say!(self.lang, "head-element"))))
    }

    /// Every member's end forces, under the local DOFs that any of them has.
    fn end_force_summary(self) -> Option<Pane<'a>> {
        let model = self.model;
        let members: Rc<Vec<usize>> =
            Rc::new((0..model.elements.len()).filter(|&e| model.elements[e].kind.is_member()).collect());
        let names = if model.space.dimensions() == 2 {
            ["N", "V", "", "", "", "M"]
        } else {
            ["N", "Vy", "Vz", "Mx", "My", "Mz"]
        };
        let column = |(end, dof): (usize, Dof)| {
            let members = members.clone();
            let cell = move |row: usize| {
                self.analysis
                    .member(members[row])
                    .place(end, dof)
                    .map_or_else(Cell::default, |i| self.cell(Quantity::Of(members[row], Item::EndForce(i))))
            };
            let label = format!(
                "{}{}",
                names[dof as usize].replace('V', &say!(self.lang, "symbol-shear")),
                crate::text::sub(end + 1)
            );
            Band::column(label, cell).unit(self.units(dof.force_dimension()))
        };
        let is_used =
            |&(end, dof): &(usize, Dof)| members.iter().any(|&e| self.analysis.member(e).place(end, dof).is_some());
        let bands = (0..2)
            .flat_map(|end| model.space.motions().iter().map(move |&dof| (end, dof)))
            .filter(is_used)
            .map(column)
            .collect();
        let rows = members.len();
        let grid = Grid::new(rows, move |row| Heading::new(self.element_id(members[row])), bands);
        (rows > 0).then(|| Pane::grid(say!(self.lang, "pane-end-forces"), grid.corner(say!(self.lang, "head-element"))))
    }

    /// What `femtutor solve` prints.
    pub fn result_tables(self) -> Vec<Pane<'a>> {
        [
            Some(self.displacement_table()),
            Some(self.reaction_table()),
            self.end_force_summary(),
            self.member_summary(),
            self.stress_table(false, None),
            self.stress_table(true, None),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    pub(crate) fn summary(self) -> Page<'a> {
        let mut panes =
            vec![self.deformed_figure().0.spare(), self.reaction_table().spare(), self.displacement_table().helpful()];
        panes.extend(self.member_summary());
        panes.extend(self.stress_table(false, Some(self.measure_symbols().len() - 1)));
        Page::new(
            say!(self.lang, "title-summary"),
            panes,
            say!(self.lang, "forces-summary", unknown = self.analysis.boundary.free.len()),
        )
    }
}
