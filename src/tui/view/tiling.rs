//! Tries ways to set panes beside and above each other, and finds the one in which they fit best.
//! A size always includes the pane's heading.

use crate::tui::widgets::{Region, Size};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Across,
    Down,
}

impl Axis {
    fn length(self, size: Size) -> usize {
        if self == Axis::Across { size.width } else { size.height }
    }

    fn with_length(self, size: Size, length: usize) -> Size {
        match self {
            Axis::Across => Size { width: length, ..size },
            Axis::Down => Size { height: length, ..size },
        }
    }

    /// Panes side by side have a line between them. Above each other, the heading is that line.
    fn divider(self) -> usize {
        usize::from(self == Axis::Across)
    }

    fn join(self, first: Size, second: Size) -> Size {
        let across =
            Size { width: first.width.max(second.width), height: first.height.max(second.height) };
        self.with_length(across, self.length(first) + self.divider() + self.length(second))
    }
}

/// What a pane takes of some room.
#[derive(Clone, Copy)]
pub struct Fit {
    pub size: Size,
    /// How much of a picture it shows, in cells. A roomier picture is easier to read.
    pub comfort: usize,
}

pub trait Measure<Pane> {
    /// In less it would never fit.
    fn least(&self, pane: Pane) -> Size;

    /// Whether it can use more than its least.
    fn is_flexible(&self, pane: Pane) -> bool;

    fn fit(&mut self, pane: Pane, room: Size) -> Option<Fit>;
}

#[derive(Clone)]
enum Shape<Pane> {
    One(Pane),
    Split(Axis, Box<[Tiling<Pane>; 2]>),
}

#[derive(Clone)]
pub struct Tiling<Pane> {
    shape: Shape<Pane>,
    /// Known once it is fitted.
    fit: Fit,
}

impl<Pane: Copy> Tiling<Pane> {
    fn of(shape: Shape<Pane>) -> Self {
        Tiling { shape, fit: Fit { size: Size::default(), comfort: 0 } }
    }

    pub fn one(pane: Pane) -> Self {
        Tiling::of(Shape::One(pane))
    }

    pub fn beside(&self, right: &Self) -> Self {
        Tiling::of(Shape::Split(Axis::Across, Box::new([self.clone(), right.clone()])))
    }

    pub fn above(&self, below: &Self) -> Self {
        Tiling::of(Shape::Split(Axis::Down, Box::new([self.clone(), below.clone()])))
    }

    /// The ways to set a few panes in their order. Many are only set in a row or in a column.
    pub fn all(panes: &[Pane]) -> Vec<Self> {
        let ones = || panes.iter().map(|&pane| Tiling::one(pane));
        let row = ones().reduce(|row, next| row.beside(&next));
        let column = ones().reduce(|column, next| column.above(&next));
        let mut all: Vec<Self> = row.into_iter().collect();
        if let [first, second, third] = &ones().collect::<Vec<_>>()[..] {
            all.push(first.beside(second).above(third));
            all.push(first.above(second).beside(third));
            all.push(first.above(&second.beside(third)));
        }
        if panes.len() > 1 {
            all.extend(column);
        }
        all
    }

    fn least(&self, measure: &impl Measure<Pane>) -> Size {
        match &self.shape {
            Shape::One(pane) => measure.least(*pane),
            Shape::Split(axis, parts) => {
                axis.join(parts[0].least(measure), parts[1].least(measure))
            }
        }
    }

    /// How many flexible panes share a length along this axis.
    fn flexible_panes(&self, along: Axis, measure: &impl Measure<Pane>) -> usize {
        match &self.shape {
            Shape::One(pane) => usize::from(measure.is_flexible(*pane)),
            Shape::Split(axis, parts) => {
                let [first, second] = parts.each_ref().map(|it| it.flexible_panes(along, measure));
                if *axis == along { first + second } else { first.max(second) }
            }
        }
    }

    /// The first part is offered its share of what is spare, and failing that all of it, or little.
    fn fitted(&self, room: Size, measure: &mut impl Measure<Pane>) -> Option<Self> {
        let least = self.least(measure);
        if !room.holds(least) {
            return None;
        }
        let (axis, [first, second]) = match &self.shape {
            Shape::One(pane) => {
                return Some(Tiling { fit: measure.fit(*pane, room)?, ..self.clone() });
            }
            Shape::Split(axis, parts) => (*axis, &**parts),
        };
        let spare = axis.length(room) - axis.length(least);
        let shares = match (first.flexible_panes(axis, measure), self.flexible_panes(axis, measure))
        {
            (own, all) if own == 0 || own == all => vec![spare],
            (own, all) => vec![spare * own / all, spare, spare * own / all / 2],
        };
        let first_least = axis.length(first.least(measure));
        shares.into_iter().find_map(|share| {
            let first = first.fitted(axis.with_length(room, first_least + share), measure)?;
            let taken = axis.length(first.fit.size) + axis.divider();
            let rest = axis.with_length(room, axis.length(room).checked_sub(taken)?);
            let second = second.fitted(rest, measure)?;
            let size = axis.join(first.fit.size, second.fit.size);
            let fit = Fit { size, comfort: first.fit.comfort + second.fit.comfort };
            Some(Tiling { shape: Shape::Split(axis, Box::new([first, second])), fit })
        })
    }

    /// The earliest of those that fit, unless a later one is much more comfortable.
    pub fn best(tilings: &[Self], room: Size, measure: &mut impl Measure<Pane>) -> Option<Self> {
        let fitting = tilings.iter().filter_map(|tiling| tiling.fitted(room, measure));
        fitting.reduce(
            |best, next| {
                if 4 * next.fit.comfort > 5 * best.fit.comfort { next } else { best }
            },
        )
    }

    /// Of a fitted tiling. What is spare goes to the right and to the bottom.
    pub fn regions(&self, region: Region) -> Vec<(Pane, Region)> {
        let (axis, [first, second]) = match &self.shape {
            Shape::One(pane) => return vec![(*pane, region)],
            Shape::Split(axis, parts) => (*axis, &**parts),
        };
        let spare = axis.length(region.size() - self.fit.size);
        let (before, after) = match axis {
            Axis::Across => {
                let width = first.fit.size.width + (spare / 12).min(3);
                let after = region.subregion(width + 1, 0, usize::MAX, usize::MAX);
                (region.subregion(0, 0, width, usize::MAX), after)
            }
            Axis::Down => {
                let height = first.fit.size.height + (spare / 8).min(1);
                (region.subregion(0, 0, usize::MAX, height), region.below(height))
            }
        };
        [first.regions(before), second.regions(after)].concat()
    }
}
