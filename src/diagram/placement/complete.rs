//! Makes a guess or a shape into a layout that is within its bounds.

use super::grid::{Bounds, Spot, close_gaps};
use super::links::{Link, Links, Role};
use rustc_hash::FxHashSet;

/// How a layout that is too wide goes on in its next band.
#[derive(Clone, Copy, PartialEq)]
pub enum Fold {
    /// Back from right to left, under the end of the last.
    Snake,
    /// From the left again, as lines of text do.
    Wrap,
}

/// Puts the traps below, brings all within bounds, and leaves no two on one spot.
/// The bounds must have room for all the nodes.
pub fn complete(links: &Links, mut spots: Vec<Spot>, bounds: Bounds, way: Fold) -> Vec<Spot> {
    links.traps().for_each(|trap| spots[trap] = spots[0]);
    close_gaps(&mut spots);
    fold(links, &mut spots, bounds.columns, way);
    let below = Bounds::of(&spots).rows;
    for trap in links.traps() {
        let mut columns: Vec<i32> = links.neighbours[trap].iter().map(|&n| spots[n].x).collect();
        columns.sort_unstable();
        let middle = columns.get(columns.len().saturating_sub(1) / 2);
        spots[trap] = Spot::new(middle.copied().unwrap_or(0), below);
    }
    let rows = Bounds::of(&spots).rows;
    let mut taken = FxHashSet::default();
    for node in links.order.iter().copied().chain(links.traps()) {
        let mut wanted = spots[node];
        if rows > bounds.rows {
            wanted.y = (i64::from(wanted.y) * i64::from(bounds.rows) / i64::from(rows)) as i32;
        }
        spots[node] = nearest_free(wanted, &taken, bounds);
        taken.insert(spots[node]);
    }
    close_gaps(&mut spots);
    spots
}

/// Cuts a layout that is too wide into the fewest bands, where the fewest links are cut.
fn fold(links: &Links, spots: &mut [Spot], most_columns: i32, way: Fold) {
    let size = Bounds::of(spots);
    if size.columns <= most_columns {
        return;
    }
    let links_before = |column: i32| {
        let is_cut = |link: &&Link| (spots[link.from].x < column) != (spots[link.to].x < column);
        links.all.iter().filter(|link| link.role != Role::ToTrap).filter(is_cut).count()
    };
    let bands = (size.columns + most_columns - 1) / most_columns;
    let mut starts = vec![0];
    for later_bands in (1..bands).rev() {
        let start = starts[starts.len() - 1];
        let earliest = (size.columns - later_bands * most_columns).max(start + 1);
        let even = start + (size.columns - start + later_bands) / (later_bands + 1);
        let cuts = earliest..=start + most_columns;
        starts.extend(cuts.min_by_key(|&cut| (links_before(cut), (cut - even).abs())));
    }
    // The column of each band's first state, and the way that the band runs.
    let mut origins = vec![(0, 1)];
    for (band, pair) in starts.windows(2).enumerate() {
        let ((x, step), length) = (origins[band], pair[1] - pair[0]);
        let next_length = starts.get(band + 2).unwrap_or(&size.columns) - pair[1];
        let end = x + step * (length - 1);
        origins.push(match way {
            Fold::Wrap => (0, 1),
            Fold::Snake if step > 0 => (end.max(next_length - 1), -1),
            Fold::Snake => (end.min(most_columns - next_length), 1),
        });
    }
    for spot in spots.iter_mut() {
        let band = starts.partition_point(|&start| start <= spot.x) - 1;
        let (x, step) = origins[band];
        *spot = Spot::new(x + step * (spot.x - starts[band]), band as i32 * size.rows + spot.y);
    }
    close_gaps(spots);
}

/// The bounds start at row and column 0, and must have a spot that is not taken.
pub fn nearest_free(wanted: Spot, taken: &FxHashSet<Spot>, bounds: Bounds) -> Spot {
    let is_free = |spot: &Spot| {
        let is_inside = (0..bounds.columns).contains(&spot.x) && (0..bounds.rows).contains(&spot.y);
        is_inside && !taken.contains(spot)
    };
    let at_distance = |distance: i32| {
        (0..=distance).flat_map(move |dy| {
            let dx = distance - dy;
            [(dx, dy), (dx, -dy), (-dx, dy), (-dx, -dy)]
                .map(|(dx, dy)| Spot::new(wanted.x + dx, wanted.y + dy))
        })
    };
    (0..).flat_map(at_distance).find(is_free).unwrap_or(wanted)
}
