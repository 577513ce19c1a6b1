//! Spots on the grid, and a layout made of them.

use rustc_hash::FxHashMap;

/// A column and a row. Rows count downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Spot {
    pub x: i32,
    pub y: i32,
}

impl Spot {
    pub const fn new(x: i32, y: i32) -> Spot {
        Spot { x, y }
    }

    /// In steps along rows and columns.
    pub fn distance(self, other: Spot) -> i32 {
        (self.x - other.x).abs() + (self.y - other.y).abs()
    }
}

/// A number of columns and of rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub columns: i32,
    pub rows: i32,
}

impl Bounds {
    pub const NONE: Bounds = Bounds { columns: i32::MAX, rows: i32::MAX };

    /// The least that hold these spots.
    pub fn of(spots: &[Spot]) -> Bounds {
        let Some(&first) = spots.first() else { return Bounds { columns: 0, rows: 0 } };
        let (mut low, mut high) = (first, first);
        for spot in spots {
            if spot.x < low.x {
                low.x = spot.x;
            } else if spot.x > high.x {
                high.x = spot.x;
            }
            if spot.y < low.y {
                low.y = spot.y;
            } else if spot.y > high.y {
                high.y = spot.y;
            }
        }
        Bounds { columns: high.x - low.x + 1, rows: high.y - low.y + 1 }
    }

    pub fn contains(self, other: Bounds) -> bool {
        other.columns <= self.columns && other.rows <= self.rows
    }

    pub fn has_room_for(self, states: usize) -> bool {
        (self.columns.max(0) as usize).saturating_mul(self.rows.max(0) as usize) >= states
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Above,
    Below,
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Grid,
    /// One cycle through all the states but the traps.
    Ring,
    Chain,
    Tree,
    /// Thompson's pieces, side by side and one above another.
    Flow,
    Other,
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// One for each node. The first row and column are 0, and no row or column is empty.
    pub spots: Vec<Spot>,
    pub shape: Shape,
    /// For two nodes with others on the line between them, the side on which to go round.
    pub detours: FxHashMap<(usize, usize), Side>,
    /// Lower is easier to read. Without the crossings, which only a drawing knows for certain.
    pub cost: i32,
    /// How many are to be expected.
    pub crossings: i32,
}

impl Layout {
    pub fn bounds(&self) -> Bounds {
        Bounds::of(&self.spots)
    }

    pub fn detour(&self, from: usize, to: usize) -> Option<Side> {
        self.detours.get(&(from.min(to), from.max(to))).copied()
    }
}

/// Takes out the empty rows and columns.
pub fn close_gaps(spots: &mut [Spot]) {
    let used = |mut values: Vec<i32>| {
        values.sort_unstable();
        values.dedup();
        values
    };
    let columns = used(spots.iter().map(|spot| spot.x).collect());
    let rows = used(spots.iter().map(|spot| spot.y).collect());
    for spot in spots {
        spot.x = columns.partition_point(|&x| x < spot.x) as i32;
        spot.y = rows.partition_point(|&y| y < spot.y) as i32;
    }
}
