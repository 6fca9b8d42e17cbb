//! The mistakes that learners make, each as a rewrite of a derivation.

use super::replay::Rewrite;
use crate::explain::{Count, Expr, Facts, Item, Quantity, Station};
use crate::lesson::Datum;
use crate::model::{Kind, Property, Space};
use crate::text::{Message, msg};

/// One way to go wrong.
pub(super) struct Slip<'a> {
    /// The public name of the mistake.
    pub id: &'static str,
    pub advice: Message,
    pub rewrite: Box<Rewrite<'a>>,
}

/// Slips are tried on each of this many elements alone, as well as on all together.
const MOST_SINGLED_OUT: usize = 8;

fn slip<'a>(id: &'static str, advice: Message, rewrite: impl Fn(Quantity, &Expr) -> Option<Expr> + 'a) -> Slip<'a> {
    Slip { id, advice, rewrite: Box::new(rewrite) }
}

/// The formula with some operands replaced by plain numbers, if it has any of them.
fn substituted(expr: &Expr, value: impl Fn(Quantity) -> Option<f64>) -> Option<Expr> {
    let replace = |part: &Expr| if let Expr::Of(operand) = part { value(*operand).map(Expr::Number) } else { None };
    Some(expr.rewritten(&replace)).filter(|rewritten| rewritten != expr)
}

/// The terms of a formula that is a sum.
fn terms(expr: &Expr) -> &[Expr] {
    if let Expr::Sum(terms) = expr { terms } else { &[] }
}

/// Every slip that could bear on `asked`, the more telling first.
pub(super) fn slips<'a>(facts: &'a Facts<'a>, asked: Quantity) -> Vec<Slip<'a>> {
    if facts.is_exact(asked) && !matches!(asked, Quantity::Given(_)) {
        return counting(facts, asked);
    }
    let count = facts.model.elements.len();
    let mut elements: Vec<usize> =
        if count <= MOST_SINGLED_OUT { (0..count).collect() } else { facts.subject(asked).elements };
    elements.truncate(MOST_SINGLED_OUT);
    let mut slips = recovery(facts);
    slips.extend(of_continua(facts));
    slips.extend(omissions(facts, asked, &elements));
    for only in [None].into_iter().chain(elements.iter().copied().map(Some)) {
        slips.extend(of_members(facts, only));
    }
    slips.push(slip("sign", msg!("mistake-sign"), move |quantity, expr| (quantity == asked).then(|| -expr.clone())));
    let own = facts.derive(asked).expr.unwrap_or(Expr::ZERO);
    for (k, term) in terms(&own).iter().enumerate().take(12).filter(|_| !matches!(asked, Quantity::D(_))) {
        let advice =
            msg!("mistake-sign-term", term = facts.formula(if let Expr::Minus(inner) = term { inner } else { term }));
        slips.push(slip("sign", advice, move |quantity, expr| {
            Some(expr.clone() - terms(expr).get(k).filter(|_| quantity == asked)?.clone() * 2.0)
        }));
    }
    slips
}

/// Mistakes in bringing in the supports and in going back from d to the forces.
fn recovery<'a>(facts: &'a Facts<'a>) -> Vec<Slip<'a>> {
    vec![
        slip("load-not-subtracted", msg!("mistake-load-not-subtracted"), |quantity, expr| match quantity {
            Quantity::R(_) => substituted(expr, |operand| matches!(operand, Quantity::F(_)).then_some(0.0)),
            _ => None,
        }),
        slip("span-load-forgotten", msg!("mistake-span-load-forgotten"), |quantity, expr| match quantity {
            Quantity::Of(_, Item::EndForce(_) | Item::GlobalForce(_)) => substituted(expr, |operand| {
                matches!(operand, Quantity::Of(_, Item::LocalZ { .. } | Item::Z(_))).then_some(0.0)
            }),
            _ => None,
        }),
        slip("end-force-as-diagram", msg!("mistake-end-force-as-diagram"), |quantity, expr| match (quantity, expr) {
            (Quantity::Of(_, Item::Diagram { station: Station::Start | Station::End, .. }), Expr::Minus(force)) => {
                Some((**force).clone())
            }
            _ => None,
        }),
        slip("settlement-forgotten", msg!("mistake-settlement-forgotten"), |_, expr| {
            let is_settlement = |operand| match operand {
                Quantity::D(i) => facts.prescribed(i).is_some() && !facts.analysis.boundary.is_turned(i),
                other => matches!(other, Quantity::Given(Datum::Held { .. })),
            };
            substituted(expr, |operand| is_settlement(operand).then_some(0.0))
        }),
    ]
}

/// Terms left out of a sum in aggregation.
fn omissions<'a>(facts: &'a Facts<'a>, asked: Quantity, elements: &[usize]) -> Vec<Slip<'a>> {
    let is_aggregated = |quantity| matches!(quantity, Quantity::K(..) | Quantity::Z(_));
    let mut slips = vec![slip("missing-contribution", msg!("mistake-overwritten"), move |quantity, expr| {
        terms(expr).last().filter(|_| is_aggregated(quantity)).cloned()
    })];
    for &e in elements {
        let is_own = move |operand| matches!(operand, Quantity::Of(owner, _) if owner == e);
        let id = facts.model.elements[e].id;
        let without = move |quantity, expr: &Expr| {
            substituted(expr, |operand| is_own(operand).then_some(0.0)).filter(|_| is_aggregated(quantity))
        };
        slips.push(slip("missing-contribution", msg!("mistake-left-out", element = id), without));
    }
    for &e in elements {
        let alone = move |quantity, expr: &Expr| {
            terms(expr)
                .iter()
                .find(|term| {
                    quantity == asked
                        && is_aggregated(asked)
                        && matches!(term, Expr::Of(Quantity::Of(owner, _)) if *owner == e)
                })
                .cloned()
        };
        slips.push(slip("missing-contribution", msg!("mistake-only-one", element = facts.model.elements[e].id), alone));
    }
    type Picks = fn(Quantity) -> bool;
    let parts: [(&str, Picks); 3] = [
        ("mistake-no-z", |operand| matches!(operand, Quantity::Z(_))),
        ("mistake-no-w", |operand| matches!(operand, Quantity::W(_))),
        ("mistake-no-spring", |operand| matches!(operand, Quantity::Given(Datum::Spring(_)))),
    ];
    for (key, is_part) in parts {
        let without = move |quantity, expr: &Expr| {
            substituted(expr, |operand| is_part(operand).then_some(0.0))
                .filter(|_| matches!(quantity, Quantity::F(_) | Quantity::K(..)))
        };
        slips.push(slip("missing-contribution", msg!(key), without));
    }
    slips
}

/// Mistakes in a member's own matrices, made in one element or in all.
fn of_members<'a>(facts: &'a Facts<'a>, only: Option<usize>) -> Vec<Slip<'a>> {
    let element = only.map_or(0, |e| facts.model.elements[e].id);
    let own = move |quantity| match quantity {
        Quantity::Of(e, item) if only.is_none_or(|only| only == e) && facts.model.elements[e].kind.is_member() => {
            Some((e, item))
        }
        _ => None,
    };
    // The cosine itself is replaced where it is asked for, and otherwise wherever it is used.
    let with_cosines = move |quantity, expr: &Expr, cosine: &dyn Fn(usize, Item) -> Option<f64>| {
        let (e, item) = own(quantity).filter(|_| facts.model.space == Space::Plane)?;
        cosine(e, item)
            .map(Expr::Number)
            .or_else(|| substituted(expr, |operand| own(operand).and_then(|(e, item)| cosine(e, item))))
    };
    let swapped = move |e, item| {
        [(Item::C, Item::S), (Item::S, Item::C)]
            .iter()
            .find(|pair| pair.0 == item)
            .map(|pair| facts.value(Quantity::Of(e, pair.1)))
    };
    let unsigned = move |e, item| matches!(item, Item::Cosine(..)).then(|| facts.value(Quantity::Of(e, item)).abs());
    let mut slips = vec![
        slip("swapped-cos-sin", msg!("mistake-swapped-cos-sin", element = element), move |quantity, expr| {
            with_cosines(quantity, expr, &swapped)
        }),
        slip("untransformed", msg!("mistake-untransformed", element = element), move |quantity, _| {
            own(quantity).and_then(|(e, item)| untransformed(facts, e, item))
        }),
        slip("load-sign", msg!("mistake-load-sign", element = element), move |quantity, expr| match own(quantity)? {
            (e, Item::LocalZ { pending, .. }) if pending == facts.model.elements[e].hinge.ends().len() => {
                Some(-expr.clone())
            }
            (_, Item::Z(_) | Item::EndForce(_)) => substituted(expr, |operand| {
                matches!(operand, Quantity::Of(_, Item::LocalZ { .. })).then(|| -facts.value(operand))
            }),
            _ => None,
        }),
        slip("sign", msg!("mistake-sign-cosine", element = element), move |quantity, expr| {
            with_cosines(quantity, expr, &unsigned).filter(|_| !matches!(quantity, Quantity::Of(_, Item::Cosine(..))))
        }),
    ];
    for power in [1_i32, -1, 2, -2] {
        slips.push(slip("length-power", msg!("mistake-length-power", element = element), move |quantity, expr| {
            let (e, item) = own(quantity).filter(|&(e, _)| expr.operands().contains(&Quantity::Of(e, Item::Length)))?;
            let is_short = power.abs() == 1
                || (matches!(item, Item::LocalK { .. } | Item::K(..)) && facts.model.elements[e].kind.bends());
            (is_short && !matches!(item, Item::Diagram { .. }))
                .then(|| expr.clone() * facts.model.length(e).powi(power))
        }));
    }
    slips
}

/// Mistakes in the matrices of plane elements.
fn of_continua<'a>(facts: &'a Facts<'a>) -> Vec<Slip<'a>> {
    let is_triangle = move |e: usize| facts.model.elements[e].kind == Kind::Tri3;
    let other_state = move |quantity| match quantity {
        Quantity::Of(e, Item::Elasticity(i, j)) if facts.stress_count() == 3 => {
            Some(facts.elasticity_entry(e, i, j, !facts.is_plane_stress(e)).evaluate(&|datum| facts.value(datum)))
        }
        _ => None,
    };
    vec![
        slip("thickness-forgotten", msg!("mistake-thickness-forgotten"), |_, expr| {
            substituted(expr, |operand| {
                matches!(operand, Quantity::Given(Datum::Property { property: Property::Thickness, .. })).then_some(1.0)
            })
        }),
        slip("area-factor", msg!("mistake-area-in-b"), move |quantity, expr| {
            matches!(quantity, Quantity::Of(e, Item::B(..)) if is_triangle(e)).then(|| expr.clone() * 2.0)
        }),
        slip("area-factor", msg!("mistake-area-doubled"), move |quantity, expr| {
            matches!(quantity, Quantity::Of(e, Item::Measure) if is_triangle(e)).then(|| expr.clone() * 2.0)
        }),
        slip("plane-state", msg!("mistake-plane-state"), move |quantity, _| other_state(quantity).map(Expr::Number)),
    ]
}

/// The local quantity taken for the global one, or the other way round.
fn untransformed(facts: &Facts, e: usize, item: Item) -> Option<Expr> {
    let (member, kind) = (facts.analysis.member(e), facts.model.elements[e].kind);
    let per_node = kind.dofs(facts.model.space).len();
    let local = |i: usize| member.place(i / per_node, facts.element_dof(e, i));
    let of = |item: Option<Item>| item.map_or(Expr::ZERO, |item| Quantity::Of(e, item).into());
    match item {
        // A sloping bar's entry is taken for EA/L whichever axis it belongs to.
        Item::K(i, j)
            if kind == Kind::Bar && member.axes[(0, 0)].abs() < 1.0 && facts.shown(Quantity::Of(e, item)) != 0.0 =>
        {
            Some(of(Some(Item::local_k(i / per_node, j / per_node))))
        }
        Item::K(i, j) => Some(of(local(i).zip(local(j)).map(|(i, j)| Item::local_k(i, j)))),
        Item::Z(i) => Some(of(local(i).map(Item::local_z))),
        Item::LocalD(i) => {
            let (end, dof) = member.local_dof(i);
            Some(of((0..2 * per_node).find(|&k| k / per_node == end && facts.element_dof(e, k) == dof).map(Item::D)))
        }
        _ => None,
    }
}

/// Mistakes in counting and numbering.
fn counting<'a>(facts: &'a Facts<'a>, asked: Quantity) -> Vec<Slip<'a>> {
    let model = facts.model;
    let instead = |id, key: &str, value: f64| {
        slip(id, msg!(key), move |quantity, _| (quantity == asked).then_some(Expr::Number(value)))
    };
    let (nodes, supports, all) =
        (model.nodes.len() as f64, model.supports.len() as f64, facts.analysis.dofs.len() as f64);
    match asked {
        Quantity::Count(Count::Dofs) => [1.0, 2.0, 3.0, 6.0]
            .map(|each| instead("dofs-per-node", "mistake-dofs-per-node", nodes * each))
            .into_iter()
            .chain([instead("dofs-per-node", "mistake-held-dofs-count", facts.value(Quantity::Count(Count::Unknown)))])
            .collect(),
        Quantity::Count(Count::Known) => {
            let still =
                facts.analysis.boundary.conditions.iter().filter(|condition| condition.known() == Some(0.0)).count();
            vec![
                instead("supports-for-restraints", "mistake-supports-for-restraints", supports),
                instead("settlement-forgotten", "mistake-settlement-is-known", still as f64),
            ]
        }
        Quantity::Count(Count::Unknown) => {
            vec![instead("supports-for-restraints", "mistake-supports-for-restraints", all - supports)]
        }
        Quantity::Of(e, Item::Node(k)) if model.elements[e].kind.is_member() => {
            vec![instead("reversed-ends", "mistake-reversed-ends", facts.value(Quantity::Of(e, Item::Node(1 - k))))]
        }
        Quantity::Of(e, Item::DofNumber(k)) => {
            let (size, per_node) =
                (facts.analysis.element_dofs(e).len(), model.elements[e].kind.dofs(model.space).len());
            let reversed = model.elements[e].kind.is_member().then(|| {
                instead(
                    "reversed-ends",
                    "mistake-reversed-ends",
                    facts.value(Quantity::Of(e, Item::DofNumber((k + per_node) % size))),
                )
            });
            [instead("node-for-dof", "mistake-node-for-dof", facts.value(Quantity::Of(e, Item::Node(k / per_node))))]
                .into_iter()
                .chain(reversed)
                .collect()
        }
        _ => Vec::new(),
    }
}
