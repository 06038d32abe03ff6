//! A profile as a flame graph: a box for each call and line, as wide as its T-states.

use super::Report;

const WIDTH: f64 = 1200.0;
const ROW_HEIGHT: usize = 18;
const CHARACTER_WIDTH: f64 = 7.3;

/// Narrower boxes are left out.
const NARROWEST: f64 = 0.2;

/// A chain of calls and its T-states.
type Stack<'a> = (&'a Vec<String>, &'a u64);

/// A complete SVG document.
pub(crate) fn flame_graph(report: &Report) -> String {
    let stacks: Vec<Stack> = report.stacks.iter().collect();
    let rows = stacks
        .iter()
        .map(|(names, _)| names.len())
        .max()
        .unwrap_or(1);
    let mut graph = Graph {
        boxes: String::new(),
        rows,
        total: report.t_states.max(1),
    };
    graph.draw(&stacks, 0, 0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {}\" \
         font-family=\"monospace\" font-size=\"12\">\n{}</svg>\n",
        rows * ROW_HEIGHT,
        graph.boxes
    )
}

struct Graph {
    boxes: String,
    rows: usize,
    total: u64,
}

impl Graph {
    /// Draws sorted stacks that agree below `depth`, from `start` T-states along.
    fn draw(&mut self, stacks: &[Stack], depth: usize, mut start: u64) {
        for group in stacks.chunk_by(|a, b| a.0.get(depth) == b.0.get(depth)) {
            let t_states = group.iter().map(|&(_, t_states)| t_states).sum();
            if let Some(name) = group[0]
                .0
                .get(depth)
                .filter(|_| self.scale(t_states) >= NARROWEST)
            {
                self.draw_box(name, depth, start, t_states);
                self.draw(group, depth + 1, start);
            }
            start += t_states;
        }
    }

    fn draw_box(&mut self, name: &str, depth: usize, start: u64, t_states: u64) {
        let (x, y, width) = (
            self.scale(start),
            (self.rows - 1 - depth) * ROW_HEIGHT,
            self.scale(t_states),
        );
        let fill = if name.starts_with("line ") {
            "#f6c85f"
        } else {
            "#f08a4b"
        };
        let room = ((width - 4.0) / CHARACTER_WIDTH) as usize;
        let label = if room < 4 {
            String::new()
        } else {
            escaped(name.chars().take(room))
        };
        self.boxes += &format!(
            "<g><title>{}: {t_states} T-states, {:.1}%</title>\
             <rect x=\"{x:.1}\" y=\"{y}\" width=\"{width:.1}\" height=\"{ROW_HEIGHT}\" fill=\"{fill}\" stroke=\"white\"/>\
             <text x=\"{:.1}\" y=\"{}\">{label}</text></g>\n",
            escaped(name.chars()),
            100.0 * width / WIDTH,
            x + 3.0,
            y + ROW_HEIGHT - 5,
        );
    }

    fn scale(&self, t_states: u64) -> f64 {
        WIDTH * t_states as f64 / self.total as f64
    }
}

fn escaped(text: impl Iterator<Item = char>) -> String {
    text.filter(|c| !c.is_control())
        .map(|c| {
            if "<>&".contains(c) {
                format!("&#{};", u32::from(c))
            } else {
                c.into()
            }
        })
        .collect()
}
