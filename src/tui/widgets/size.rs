//! Columns and lines.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub fn holds(self, other: Size) -> bool {
        other.width <= self.width && other.height <= self.height
    }

    pub fn area(self) -> usize {
        self.width * self.height
    }
}

impl std::ops::Add for Size {
    type Output = Size;

    fn add(self, other: Size) -> Size {
        Size { width: self.width + other.width, height: self.height + other.height }
    }
}

/// Never below zero.
impl std::ops::Sub for Size {
    type Output = Size;

    fn sub(self, other: Size) -> Size {
        Size {
            width: self.width.saturating_sub(other.width),
            height: self.height.saturating_sub(other.height),
        }
    }
}
