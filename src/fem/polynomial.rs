//! Polynomials up to the fifth degree, which is a deflection under a linearly varying load.

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Polynomial(pub [f64; 6]);

impl Polynomial {
    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    pub fn scaled(&self, factor: f64) -> Self {
        Self(self.0.map(|coefficient| coefficient * factor))
    }

    pub fn derivative(&self) -> Self {
        Self(std::array::from_fn(|power| self.0.get(power + 1).map_or(0.0, |c| c * (power + 1) as f64)))
    }

    /// The integral that has the value `start` at 0.
    pub fn integral(&self, start: f64) -> Self {
        Self(std::array::from_fn(|power| if power == 0 { start } else { self.0[power - 1] / power as f64 }))
    }

    /// Where it changes sign between 0 and `end`, ascending. Between two roots of its derivative a polynomial
    /// is monotonic, so halving finds each root to the last digit and misses none.
    pub fn roots(&self, end: f64) -> Vec<f64> {
        if self.0[2..].iter().all(|&coefficient| coefficient == 0.0) {
            return Some(-self.0[0] / self.0[1]).into_iter().filter(|&x| x > 0.0 && x < end).collect();
        }
        let mut fences = vec![0.0];
        fences.extend(self.derivative().roots(end));
        fences.push(end);
        let crossings = fences.windows(2).filter(|pair| (self.at(pair[0]) < 0.0) != (self.at(pair[1]) < 0.0));
        crossings.map(|pair| self.halve(pair[0], pair[1])).collect()
    }

    fn halve(&self, mut low: f64, mut high: f64) -> f64 {
        let rising = self.at(low) < 0.0;
        for _ in 0..54 {
            let middle = 0.5 * (low + high);
            *(if (self.at(middle) < 0.0) == rising { &mut low } else { &mut high }) = middle;
        }
        0.5 * (low + high)
    }
}
