//! A bar chart of speed-ups, as SVG.

const LEFT: f64 = 90.0;
const PIXELS_PER_UNIT: f64 = 70.0;
const ROW_HEIGHT: usize = 18;
const TOP: usize = 34;

/// A titled group of bars, each a name and how many times as fast it is.
pub type Group = (String, Vec<(String, f64)>);

/// A bar longer than this is cut short.
const LONGEST: f64 = 8.0;

pub fn draw(groups: &[Group]) -> String {
    let rows: usize = groups.iter().map(|(_, bars)| bars.len() + 2).sum();
    let (width, height) = (x_of(LONGEST) + 60.0, TOP + rows * ROW_HEIGHT);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
    );
    for times in 1..=LONGEST as u8 {
        let x = x_of(times.into());
        svg += &format!(
            "<path d=\"M{x} 24V{height}\" stroke=\"#ddd\"/><text x=\"{x}\" y=\"18\" text-anchor=\"middle\" fill=\"#555\">{times}×</text>\n"
        );
    }
    let mut y = TOP;
    for (title, bars) in groups {
        svg += &format!(
            "<text x=\"8\" y=\"{}\" font-weight=\"bold\">{title}</text>\n",
            y + 12
        );
        for (name, times) in bars {
            y += ROW_HEIGHT;
            let (end, baseline) = (x_of(times.min(LONGEST)), y + 11);
            svg += &format!(
                "<text x=\"{}\" y=\"{baseline}\" text-anchor=\"end\">{name}</text>\
                 <rect x=\"{LEFT}\" y=\"{y}\" width=\"{:.0}\" height=\"14\" fill=\"#3572a5\"/>\
                 <text x=\"{:.0}\" y=\"{baseline}\">{times:.1}</text>\n",
                LEFT - 6.0,
                end - LEFT,
                end + 5.0,
            );
        }
        y += 2 * ROW_HEIGHT;
    }
    svg + "</svg>\n"
}

fn x_of(times: f64) -> f64 {
    LEFT + times * PIXELS_PER_UNIT
}
