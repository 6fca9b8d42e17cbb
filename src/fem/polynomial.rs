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
    /// is monotonic, so each such stretch has one root at most, and none is missed.
    pub fn roots(&self, end: f64) -> Vec<f64> {
        if self.0[2..].iter().all(|&coefficient| coefficient == 0.0) {
            return Some(-self.0[0] / self.0[1]).into_iter().filter(|&x| x > 0.0 && x < end).collect();
        }
        let (mut roots, mut low) = (Vec::new(), 0.0);
        for high in self.derivative().roots(end).into_iter().chain([end]) {
            if (self.at(low) < 0.0) != (self.at(high) < 0.0) {
                roots.push(self.root_between(low, high));
            }
            low = high;
        }
        roots
    }

    /// Newton's steps, and halving whenever one would leave what is left of the interval.
    fn root_between(&self, mut low: f64, mut high: f64) -> f64 {
        let (rising, slope, close) = (self.at(low) < 0.0, self.derivative(), 1e-9 * high);
        let mut x = 0.5 * (low + high);
        for _ in 0..60 {
            let value = self.at(x);
            *(if (value < 0.0) == rising { &mut low } else { &mut high }) = x;
            let step = value / slope.at(x);
            // Each step doubles the digits, so one this small is the last that matters.
            if step.abs() <= close {
                return (x - step).clamp(low, high);
            }
            x = if low < x - step && x - step < high { x - step } else { 0.5 * (low + high) };
        }
        x
    }
}
