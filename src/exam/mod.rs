//! Exams: papers, keys and marks.
