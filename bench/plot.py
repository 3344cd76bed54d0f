"""Time against n, on logarithmic axes, as the panels of one SVG picture."""

import math
from collections.abc import Callable, Iterator, Mapping

Curves = dict[str, dict[int, float]]

WIDTH, HEIGHT = 760, 340
LEFT, RIGHT, TOP, BOTTOM = 70, 560, 40, 300

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")


def axis(values: list[float], start: int, end: int) -> tuple[range, Callable[[float], int]]:
    """The powers of ten around the values, and the pixel for a value."""
    low, high = math.floor(math.log10(min(values))), math.ceil(math.log10(max(values)))
    return range(low, high + 1), lambda value: round(start + (math.log10(value) - low) / (high - low) * (end - start))


def panel(title: str, curves: Curves) -> Iterator[str]:
    across, x = axis([n for points in curves.values() for n in points], LEFT, RIGHT)
    upward, y = axis([seconds for points in curves.values() for seconds in points.values()], BOTTOM, TOP)
    yield f"<text x='{LEFT}' y='{TOP - 14}' font-weight='bold'>{title}</text>"
    for power in across:
        yield f"<path d='M{x(10**power)} {TOP}V{BOTTOM}' stroke='#ddd'/>"
        yield f"<text x='{x(10**power)}' y='{BOTTOM + 18}' text-anchor='middle'>n = 10^{power}</text>"
    for power in upward:
        label = f"{10**(power + 3):g} ms" if power < 0 else f"{10**power} s"
        yield f"<path d='M{LEFT} {y(10**power)}H{RIGHT}' stroke='#ddd'/>"
        yield f"<text x='{LEFT - 6}' y='{y(10**power) + 4}' text-anchor='end'>{label}</text>"
    for index, (name, points) in enumerate(curves.items()):
        pixels = " ".join(f"{x(n)},{y(seconds)}" for n, seconds in points.items())
        yield f"<polyline fill='none' stroke-width='2.5' stroke='{COLOURS[index]}' points='{pixels}'/>"
        yield f"<text x='{RIGHT + 20}' y='{TOP + 20 * (index + 1)}' fill='{COLOURS[index]}'>{name}</text>"


def svg(panels: Mapping[str, Curves]) -> str:
    size = f"width='{WIDTH}' height='{HEIGHT * len(panels)}'"
    lines = [f"<svg xmlns='http://www.w3.org/2000/svg' {size} font-family='sans-serif' font-size='13'>"]
    lines.append("<rect width='100%' height='100%' fill='white'/>")
    for index, (title, curves) in enumerate(panels.items()):
        lines += [f"<g transform='translate(0 {index * HEIGHT})'>", *panel(title, curves), "</g>"]
    return "\n".join([*lines, "</svg>\n"])
