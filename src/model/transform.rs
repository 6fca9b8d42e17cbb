//! Other models made from one.

use super::{Dof, Load, Model, Node, Point, Support};

impl Model {
    /// The same structure with its nodes numbered 1, 2, 3… in the given order.
    pub fn renumbered(&self, order: &[usize]) -> Model {
        let mut new = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, &node)| new[node] = position);
        let mut model = self.clone();
        model.nodes = order.iter().zip(1..).map(|(&node, id)| Node { id, at: self.nodes[node].at }).collect();
        let in_elements = model.elements.iter_mut().flat_map(|element| &mut element.nodes);
        let in_loads = model
            .loads
            .iter_mut()
            .filter_map(|load| if let Load::Force { node, .. } = load { Some(node) } else { None });
        let in_supports = model
            .supports
            .iter_mut()
            .map(|support| &mut support.node)
            .chain(model.springs.iter_mut().map(|spring| &mut spring.node));
        in_elements.chain(in_loads).chain(in_supports).for_each(|node| *node = new[*node]);
        model.supports.sort_by_key(|support| support.node);
        model
    }

    /// A model of plane elements with its mirror image across x = 0 (`axis` 0) or y = 0, joined along that line.
    /// Its loads must all be nodal; the image gets none of its supports.
    pub fn mirrored(&self, axis: usize) -> Model {
        let (mut model, near) = (self.clone(), 1e-9 * self.size());
        let flip = Point::from_fn(|own, _| if own == axis { -1.0 } else { 1.0 });
        let mut image_of = |(index, node): (usize, &Node)| {
            if node.at[axis].abs() <= near {
                return index;
            }
            model.nodes.push(Node { id: model.nodes[model.nodes.len() - 1].id + 1, at: node.at.component_mul(&flip) });
            model.nodes.len() - 1
        };
        let images: Vec<usize> = self.nodes.iter().enumerate().map(&mut image_of).collect();
        for element in &self.elements {
            let id = model.elements[model.elements.len() - 1].id + 1;
            model.elements.push(super::Element {
                id,
                nodes: element.nodes.iter().map(|&node| images[node]).collect(),
                ..element.clone()
            });
        }
        for load in &self.loads {
            if let Load::Force { node, dof, value } = *load {
                model.loads.push(Load::Force { node: images[node], dof, value: value * flip[dof.axis()] });
            }
        }
        model
    }
}

impl Support {
    /// Holds these DOFs at zero.
    pub fn holding(node: usize, dofs: &[Dof]) -> Self {
        Self { node, held: Dof::ALL.map(|dof| dofs.contains(&dof).then_some(0.0)), angle: 0.0 }
    }
}
