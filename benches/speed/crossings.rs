//! Counts the crossings in a picture from its text alone, so that ateq and dot are judged alike.

type Point = (f64, f64);

/// Pieces of each cubic curve.
const PIECES: u32 = 16;

/// Each path of cubic curves in an SVG, as points along it. Both programs write `Mx,y Cx,y x,y x,y…`.
fn arrows(svg: &str) -> Vec<Vec<Point>> {
    let arrow = |rest: &str| {
        let data = rest.split('"').next().unwrap().split(['C', ',', ' ']);
        let numbers: Vec<f64> = data.filter_map(|number| number.parse().ok()).collect();
        let mut points = Vec::new();
        for curve in numbers.windows(8).step_by(6) {
            points.extend((0..=PIECES).map(|step| {
                let t = f64::from(step) / f64::from(PIECES);
                let u = 1.0 - t;
                let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
                let along = |axis: usize| (0..4).map(|i| weights[i] * curve[2 * i + axis]).sum();
                (along(0), along(1))
            }));
        }
        points
    };
    svg.split(" d=\"M").skip(1).map(arrow).collect()
}

fn cross(first: &[Point], second: &[Point]) -> bool {
    let is_left = |line: &[Point], (x, y): Point| {
        (line[1].0 - line[0].0) * (y - line[0].1) > (line[1].1 - line[0].1) * (x - line[0].0)
    };
    let parts =
        |line: &[Point], other: &[Point]| is_left(line, other[0]) != is_left(line, other[1]);
    parts(first, second) && parts(second, first)
}

pub fn in_svg(svg: &str) -> usize {
    let (arrows, mut count) = (arrows(svg), 0);
    for (index, arrow) in arrows.iter().enumerate() {
        for other in arrows[..index].iter().flat_map(|other| other.windows(2)) {
            count += arrow.windows(2).filter(|line| cross(line, other)).count();
        }
    }
    count
}

/// A level line that goes on behind an upright one.
pub fn in_terminal(picture: &str) -> usize {
    let cells: Vec<char> = picture.chars().collect();
    let is_level = |c: char| "─│◀▶".contains(c);
    cells.windows(3).filter(|row| row[1] == '│' && is_level(row[0]) && is_level(row[2])).count()
}
