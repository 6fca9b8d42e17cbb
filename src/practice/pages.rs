//! The panes of a question: its place in the walkthrough with the answer veiled, and what is needed to find it.

use super::Question;
use crate::explain::{Count, Item, Quantity};
use crate::fem::Method;
use crate::model::Kind;
use crate::page::{Band, Block, Cell, Grid, Heading, Pane, Pen, Role};
use crate::text::say;
use crate::walkthrough::Scene;

impl<'a> Scene<'a> {
    /// The operands of a quantity, with those for which `opens` is true replaced by their own.
    fn operands(self, quantity: Quantity, opens: fn(Quantity) -> bool) -> Vec<Quantity> {
        let direct = self.derive(quantity).expr.map(|expr| expr.operands()).unwrap_or_default();
        let mut all: Vec<Quantity> = direct
            .into_iter()
            .flat_map(|operand| if opens(operand) { self.operands(operand, opens) } else { vec![operand] })
            .collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    /// Values in as many columns as keep the pane low.
    pub(super) fn givens(self, quantities: Vec<Quantity>) -> Option<Pane<'a>> {
        let columns = quantities.len().div_ceil(if quantities.len() > 15 { 8 } else { 5 }).max(1);
        let (rows, quantities) = (quantities.len().div_ceil(columns), std::rc::Rc::new(quantities));
        let band = |column: usize| {
            let quantities = quantities.clone();
            Band::column("", move |row| {
                quantities
                    .get(column * rows + row)
                    .map_or_else(Cell::default, |&quantity| Cell::text(self.stated(quantity)).naming(quantity))
            })
            .flush_left()
        };
        (rows > 0).then(|| {
            Pane::grid(
                say!(self.lang, "pane-given"),
                Grid::new(rows, |_| Heading::new(""), (0..columns).map(band).collect()),
            )
        })
    }

    /// A few quantities, one to a row, for those that the walkthrough shows as lines of working.
    pub(super) fn listed(self, quantities: Vec<Quantity>) -> Pane<'a> {
        let (rows, symbols, units) = (quantities.len(), quantities.clone(), quantities.clone());
        let bands = vec![
            Band::column("", move |row| self.cell(quantities[row])),
            Band::words("", move |row| self.unit(units[row])),
        ];
        Pane::grid(
            say!(self.lang, "pane-asked"),
            Grid::new(rows, move |row| Heading::new(self.symbol(symbols[row])), bands),
        )
    }

    fn cosines(self, e: usize) -> Vec<Quantity> {
        let count = if self.model.elements[e].kind == Kind::Beam { 0 } else { self.model.space.dimensions() };
        (0..count).map(|axis| Quantity::Of(e, Item::Cosine(0, axis))).collect()
    }

    /// A member's rigidities and length.
    fn makeup(self, e: usize) -> Vec<Quantity> {
        let (size, pending) = (self.analysis.member(e).size(), self.model.elements[e].hinge.ends().len());
        let mut all: Vec<Quantity> = (0..size / 2)
            .flat_map(|i| self.operands(Quantity::Of(e, Item::LocalK { pending, i, j: i }), |_| false))
            .collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    /// Whether another quantity of the same matrix has the same size, and so gives the answer away.
    pub(super) fn twin_of(self, asked: Quantity) -> impl Fn(Quantity) -> bool + 'a {
        let size = self.shown(asked).abs();
        move |other| other == asked.mirrored() || (size > 0.0 && (self.shown(other).abs() / size - 1.0).abs() < 1e-6)
    }

    fn of_element(self, e: usize, item: Item, is_open: bool) -> Vec<Option<Pane<'a>>> {
        let (asked, kind) = (Quantity::Of(e, item), self.model.elements[e].kind);
        let veil = |pane: Pane<'a>, hides: fn(Item) -> bool| {
            Some(pane.veiled(asked, is_open, move |other| matches!(other, Quantity::Of(_, item) if hides(item))))
        };
        let (twins, locator) =
            (|pane: Pane<'a>| Some(pane.veiled(asked, is_open, self.twin_of(asked))), Some(self.locator(e).spare()));
        let direct = || self.givens(self.operands(asked, |_| false));
        let alone = || {
            Some(
                self.sketch()
                    .only(e)
                    .loads_on(e)
                    .direction(e)
                    .own_node_numbers(e)
                    .titled(say!(self.lang, "pane-element", element = self.element_id(e)))
                    .helpful(),
            )
        };
        match item {
            Item::Node(_) => vec![
                Some(self.sketch().lighting([e]).structure().directions().numbers().pane()),
                Some(self.topology_table().veiled(
                    asked,
                    is_open,
                    move |other| matches!(other, Quantity::Of(own, _) if own == e),
                )),
            ],
            Item::DofNumber(_) => {
                vec![locator, veil(self.element_dof_table(), |item| matches!(item, Item::DofNumber(_)))]
            }
            Item::Length | Item::Cosine(..) => {
                let rows = [vec![Quantity::Of(e, Item::Length)], self.cosines(e)].concat();
                let figure = self.sketch().lighting([e]).structure().directions().numbers().pane();
                vec![
                    Some(figure.helpful()),
                    self.givens(self.operands(Quantity::Of(e, Item::Length), |_| false)),
                    veil(self.listed(rows), |item| matches!(item, Item::Cosine(..))),
                ]
            }
            Item::LocalK { .. } => vec![locator, self.givens(self.makeup(e)), twins(self.local_matrix(e, 0))],
            Item::T(..) => vec![locator, self.givens(self.cosines(e)), veil(self.transformation_matrix(e), |_| true)],
            Item::K(..) if kind == Kind::Bar => {
                vec![locator, self.givens([self.makeup(e), self.cosines(e)].concat()), twins(self.element_matrix(e))]
            }
            Item::K(..) => vec![locator, direct(), twins(self.element_matrix(e))],
            Item::LocalZ { .. } => {
                let data = self.operands(asked, |operand| {
                    matches!(operand, Quantity::Of(_, Item::LocalZ { .. } | Item::LoadIntegral { .. }))
                });
                vec![alone(), self.givens(data), veil(self.local_load_table(e), |_| true)]
            }
            Item::Measure => {
                let corners = self.operands(asked, |operand| matches!(operand, Quantity::Of(..)));
                vec![alone(), self.givens(corners), veil(self.listed(vec![asked]), |_| true)]
            }
            Item::B(at, ..) if kind == Kind::Tri3 => {
                let corners =
                    self.operands(Quantity::Of(e, Item::Measure), |operand| matches!(operand, Quantity::Of(..)));
                vec![
                    alone(),
                    self.givens([corners, vec![Quantity::Of(e, Item::Measure)]].concat()),
                    twins(self.strain_matrix_pane(e, at)),
                ]
            }
            Item::B(at, ..) => vec![locator, direct(), twins(self.strain_matrix_pane(e, at))],
            Item::Elasticity(..) => vec![locator, Some(self.section_table()), twins(self.elasticity_pane(e))],
            Item::StrainAt(..) => vec![locator, direct(), veil(self.stress_pane(e), |_| true)],
            Item::StressAt(..) => vec![
                locator,
                Some(self.elasticity_pane(e)),
                veil(self.stress_pane(e), |item| matches!(item, Item::StressAt(..))),
            ],
            Item::Z(_) if !kind.is_member() => vec![alone(), direct(), veil(self.global_load_table(e), |_| true)],
            Item::Z(_) => vec![
                alone(),
                Some(self.local_load_table(e)),
                self.givens(
                    [
                        self.cosines(e),
                        self.operands(asked, |_| false)
                            .into_iter()
                            .filter(|operand| {
                                !matches!(operand, Quantity::Of(_, Item::LocalZ { .. } | Item::Cosine(..)))
                            })
                            .collect(),
                    ]
                    .concat(),
                ),
                veil(self.global_load_table(e), |_| true),
            ],
            Item::LocalD(_) => vec![
                locator,
                Some(self.gathered(e)),
                self.givens(self.cosines(e)),
                veil(self.end_force_table(e), |item| !matches!(item, Item::LocalZ { .. })),
            ],
            Item::EndForce(_) => vec![
                locator,
                Some(self.local_matrix(e, 0)),
                veil(self.end_force_table(e), |item| matches!(item, Item::EndForce(_) | Item::Elastic(_))),
            ],
            Item::Diagram { field, across, station } => {
                let inner = !matches!(station, crate::explain::Station::Start | crate::explain::Station::End);
                let data = self.operands(asked, |operand| matches!(operand, Quantity::Of(_, Item::Position { .. })));
                let place = if inner { self.listed(vec![asked]) } else { self.diagram_table(field, across) };
                vec![
                    alone(),
                    if inner { self.givens(data) } else { Some(self.end_force_table(e)) },
                    veil(place, |_| true),
                ]
            }
            _ => vec![locator, direct(), veil(self.listed(vec![asked]), |_| true)],
        }
    }

    fn of_value(self, asked: Quantity, is_open: bool) -> Vec<Option<Pane<'a>>> {
        let veil = |pane: Pane<'a>, hides: fn(Quantity) -> bool| Some(pane.veiled(asked, is_open, hides));
        let direct = || self.givens(self.operands(asked, |_| false));
        let supported = || Some(self.sketch().structure().supports().settlements().node_numbers().pane());
        let free = &self.analysis.boundary.free;
        match asked {
            Quantity::Of(e, item) => self.of_element(e, item, is_open),
            Quantity::Count(count) => {
                let place = if matches!(count, Count::DofsAt(_) | Count::KnownAt(_)) {
                    self.listed(vec![asked])
                } else {
                    self.counts()
                };
                vec![
                    supported(),
                    (!self.model.supports.is_empty()).then(|| self.support_table()),
                    veil(place, |_| true),
                ]
            }
            Quantity::K(i, j) => {
                let mut elements: Vec<usize> = self.analysis.contributions(i, j).into_iter().map(|(e, ..)| e).collect();
                elements.dedup();
                let is_small = elements.len() <= 3
                    && elements.iter().all(|&e| self.analysis.element_dofs(e).len() <= 4)
                    && self.analysis.spring(i) == 0.0;
                let mut panes: Vec<_> = if is_small {
                    elements.iter().map(|&e| Some(self.addressed_matrix(e, Role::Plain))).collect()
                } else {
                    vec![direct()]
                };
                panes.push(Some(
                    Pane::grid("K".into(), self.stiffness_grid(|_, _| Role::Plain, |_| Role::Label)).veiled(
                        asked,
                        is_open,
                        self.twin_of(asked),
                    ),
                ));
                panes
            }
            Quantity::F(_) => {
                let parts =
                    self.givens(self.operands(asked, |operand| matches!(operand, Quantity::W(_) | Quantity::Z(_))));
                vec![
                    Some(self.sketch().structure().loads().numbers().pane().helpful()),
                    parts,
                    veil(self.load_vector_table(), |other| !matches!(other, Quantity::Of(..))),
                ]
            }
            Quantity::Settlement(_) | Quantity::ModifiedF(_) => {
                let place = if free.is_empty()
                    || (self.analysis.method() == Method::Penalty && matches!(asked, Quantity::Settlement(_)))
                {
                    self.listed(vec![asked])
                } else {
                    self.right_side_table()
                };
                vec![
                    supported().map(Pane::helpful),
                    direct(),
                    veil(place, |other| matches!(other, Quantity::Settlement(_) | Quantity::ModifiedF(_))),
                ]
            }
            Quantity::ModifiedK(i, j) => {
                let label = move |i| if self.analysis.boundary.known(i).is_some() { Role::Known } else { Role::Label };
                let system =
                    self.square_grid(move |i, j| self.system_cell(self.system_k(i, j), (i, j)), label).highlight(i, j);
                vec![supported().map(Pane::spare), Some(Pane::grid(say!(self.lang, "pane-before"), system))]
            }
            Quantity::Gauss { stage, .. } => vec![
                Some(Pane::grid(say!(self.lang, "pane-before"), self.gauss_grid(stage - 1, |_, _| Role::Plain))),
                veil(self.listed(vec![asked]), |_| true),
            ],
            Quantity::D(i) | Quantity::TurnedD(i) => {
                let data = match (self.prescribed(i), free.len()) {
                    (Some(_), _) => Some(self.support_table()),
                    (None, ..=2) => Some(self.reduced_system("K d = f*".into())),
                    _ => direct(),
                };
                let place = if asked == Quantity::D(i) { self.displacement_vector() } else { self.listed(vec![asked]) };
                vec![supported().map(Pane::spare), data, veil(place, |_| true)]
            }
            Quantity::R(_) | Quantity::Kd(_) => vec![
                supported().map(Pane::spare),
                direct(),
                veil(self.reaction_vector(), |other| !matches!(other, Quantity::F(_))),
            ],
            _ => vec![supported().map(Pane::helpful), direct(), veil(self.listed(vec![asked]), |_| true)],
        }
    }

    /// `pointer` is the cell that the learner points at, and `picked` holds the rows marked so far.
    pub(super) fn question_panes(
        self,
        question: Question,
        is_open: bool,
        pointer: (usize, usize),
        picked: Vec<usize>,
    ) -> Vec<Pane<'a>> {
        let pointed = |pane: Pane<'a>, pointer: (usize, usize)| match pane.block {
            Block::Grid(grid) => Pane { block: Block::Grid(grid.highlight(pointer.0, pointer.1)), ..pane },
            _ => pane,
        };
        let panes = match question {
            Question::Value(asked) => {
                Scene { spotlight: Some(asked).filter(|asked| !matches!(asked, Quantity::K(..))), ..self }
                    .of_value(asked, is_open)
            }
            Question::Landing { e, row, column } => {
                let dofs = self.analysis.element_dofs(e);
                let target = if is_open { pointer } else { (dofs[row], dofs[column]) };
                let own = self.element_matrix(e).veiled(Quantity::Of(e, Item::K(row, column)), false, |_| false);
                let grid = Pane::grid("K".into(), Grid { steady_width: 2, ..self.partial_grid(0, None) }).with_cells(
                    move |place, cell| {
                        if place == target {
                            Cell::text(if is_open { "?" } else { "●" }).role(Role::Overlap)
                        } else {
                            cell
                        }
                    },
                );
                vec![
                    Some(
                        self.sketch().lighting([e]).structure_by(Pen::Member, |_| Role::Muted).numbers().pane().spare(),
                    ),
                    Some(own),
                    Some(pointed(grid, target)),
                ]
            }
            Question::KnownRows => {
                let mark = move |i, j| if self.analysis.contributions(i, j).is_empty() { " ·" } else { " ×" };
                let is_struck = move |i: usize| {
                    if is_open { picked.contains(&i) } else { self.analysis.boundary.known(i).is_some() }
                };
                let role = move |(i, j): (usize, usize)| match () {
                    _ if is_open && i == pointer.0 => {
                        if is_struck(i) {
                            Role::Overlap
                        } else {
                            Role::Lit
                        }
                    }
                    _ if is_struck(i) || is_struck(j) => Role::Struck,
                    _ => Role::Plain,
                };
                let grid = Pane::grid(
                    "K".into(),
                    self.by_dof(vec![Band::matrix(
                        self.analysis.dofs.len(),
                        move |j| self.dof_heading(j),
                        move |i, j| Cell::text(mark(i, j)).role(role((i, j))),
                    )]),
                );
                vec![
                    Some(self.sketch().structure().supports().settlements().node_numbers().pane().spare()),
                    Some(self.support_table()),
                    Some(pointed(grid, pointer)),
                ]
            }
            Question::Sense(e) => vec![Some(self.locator(e).helpful()), Some(self.end_force_table(e))],
        };
        panes.into_iter().flatten().collect()
    }
}
