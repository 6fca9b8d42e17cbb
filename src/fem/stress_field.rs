//! The stresses of all plane and solid elements, worked out once when they are first wanted.

use super::Analysis;

/// Components lie side by side; a member, and a node with no stress, have NaN.
#[derive(Debug, Clone)]
pub(crate) struct StressField {
    components: usize,
    at_centres: Vec<f64>,
    at_nodes: Vec<f64>,
    /// The largest component in size.
    pub largest: f64,
}

impl StressField {
    fn new(analysis: &Analysis) -> Self {
        let model = &*analysis.model;
        let components = 3 * (model.space.dimensions() - 1);
        if !model.has(|kind| !kind.is_member()) {
            return Self { components, at_centres: Vec::new(), at_nodes: Vec::new(), largest: 0.0 };
        }
        let mut at_centres = vec![f64::NAN; components * model.elements.len()];
        let (mut at_nodes, mut counts) = (vec![0.0; components * model.nodes.len()], vec![0.0; model.nodes.len()]);
        for (e, element) in model.elements.iter().enumerate().filter(|(_, element)| !element.kind.is_member()) {
            let (continuum, displacements) = (analysis.continuum(e), analysis.gather(e));
            let (elasticity, least) = (continuum.elasticity(), continuum.least_determinant());
            let stress = |at| {
                let sample = continuum.sample(at);
                (sample.determinant.abs() > least).then(|| sample.stress(&elasticity, displacements.as_slice()))
            };
            stress(continuum.shape.centre)
                .into_iter()
                .for_each(|own| at_centres[e * components..][..components].copy_from_slice(&own[..components]));
            for (place, &node) in
                element.nodes.iter().enumerate().filter(|(place, node)| !element.nodes[..*place].contains(node))
            {
                if let Some(own) = stress(continuum.shape.nodes[place]) {
                    at_nodes[node * components..][..components]
                        .iter_mut()
                        .zip(own)
                        .for_each(|(sum, part)| *sum += part);
                    counts[node] += 1.0;
                }
            }
        }
        at_nodes
            .chunks_mut(components)
            .zip(counts)
            .for_each(|(sums, count)| sums.iter_mut().for_each(|sum| *sum /= count));
        let largest = at_centres.iter().chain(&at_nodes).fold(0.0, |largest, value| value.abs().max(largest));
        Self { components, at_centres, at_nodes, largest }
    }

    fn pick<'a>(&self, values: &'a [f64], index: usize) -> Option<&'a [f64]> {
        values.get(index * self.components..(index + 1) * self.components).filter(|own| !own[0].is_nan())
    }

    pub fn at_centre(&self, element: usize) -> Option<&[f64]> {
        self.pick(&self.at_centres, element)
    }

    /// The mean over the elements that meet there, leaving out any whose Jacobian vanishes at the node.
    pub fn at_node(&self, node: usize) -> Option<&[f64]> {
        self.pick(&self.at_nodes, node)
    }
}

impl Analysis {
    pub fn stresses(&self) -> &StressField {
        self.stresses.get_or_init(|| StressField::new(self))
    }

    /// The sides `(element, side)` of plane elements that no other element shares.
    pub fn outline(&self) -> &[(usize, usize)] {
        self.outline.get_or_init(|| {
            let model = &*self.model;
            let mut free = Vec::new();
            for (e, element) in model.elements.iter().enumerate() {
                for (index, side) in
                    super::element::shape(element.kind).map_or(&[][..], |shape| shape.sides).iter().enumerate()
                {
                    let (from, to) = (element.nodes[side[0]], element.nodes[side[1]]);
                    let shares = |&other: &usize| {
                        other != e
                            && !model.elements[other].kind.is_member()
                            && model.elements[other].nodes.contains(&to)
                    };
                    free.extend((!self.elements_at(from).iter().any(shares)).then_some((e, index)));
                }
            }
            free
        })
    }
}
