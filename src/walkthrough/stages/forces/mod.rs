//! Stage 8 for members: from the displacements back to each element, and the results as a whole.

mod diagrams;
mod joint;
mod member;
mod summary;
