package stromvkg.formats.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a chart. Only positions on the page pass through floating point. */
final class ChartSvg {
    private static final int LEFT = 112;
    private static final int TOP = 10;
    private static final int WIDTH = 810;
    private static final int HEIGHT = 200;

    private final Chart chart;
    private final BigDecimal step;
    private final BigDecimal lowest;
    private final BigDecimal highest;

    private ChartSvg(Chart chart) {
        this.chart = chart;
        BigDecimal min = chart.bars().stream().map(Chart.Bar::value).reduce(BigDecimal.ZERO, BigDecimal::min);
        BigDecimal max = chart.bars().stream().map(Chart.Bar::value).reduce(BigDecimal.ZERO, BigDecimal::max);
        step = Chart.step(max.subtract(min));
        lowest = min.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        highest = max.divide(step, 0, RoundingMode.CEILING).multiply(step).max(lowest.add(step));
    }

    static String figure(Chart chart) {
        String legend = chart.legend().size() < 2
                ? ""
                : IntStream.range(0, chart.legend().size())
                        .filter(colour -> chart.bars().stream().anyMatch(bar -> bar.colour() == colour))
                        .mapToObj(colour -> "<span><i class=\"c" + colour + "\"></i>"
                                + Shown.html(chart.legend().get(colour)) + "</span>")
                        .collect(Collectors.joining());
        return "<figure><figcaption><b>" + Shown.html(chart.title()) + "</b>" + legend + "</figcaption>"
                + new ChartSvg(chart).svg() + "</figure>\n";
    }

    private String svg() {
        StringBuilder svg = new StringBuilder(
                "<svg role=\"img\" aria-label=\"%s\" viewBox=\"0 0 960 240\">".formatted(Shown.html(chart.title())));
        for (BigDecimal tick = lowest; tick.compareTo(highest) <= 0; tick = tick.add(step)) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<line x1=\"%d\" x2=\"%d\" y1=\"%3$.1f\" y2=\"%3$.1f\"/><text x=\"%4$d\" y=\"%5$.1f\" text-anchor=\"end\">%6$s</text>",
                    LEFT,
                    LEFT + WIDTH,
                    y(tick),
                    LEFT - 8,
                    y(tick) + 4,
                    Shown.text(tick)));
        }
        for (Chart.Bar bar : chart.bars()) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<rect class=\"c%d\" x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"><title>%s</title></rect>",
                    bar.colour(),
                    x(bar.from()),
                    y(bar.value().max(BigDecimal.ZERO)),
                    Math.max(0.3, x(bar.width()) - LEFT - 0.7),
                    Math.abs(y(bar.value()) - y(BigDecimal.ZERO)),
                    Shown.html(bar.tip())));
        }
        chart.labels()
                .forEach((position, label) -> svg.append(String.format(
                        Locale.ROOT,
                        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                        x(position),
                        TOP + HEIGHT + 20,
                        Shown.html(label))));
        return svg.append("</svg>").toString();
    }

    private double x(BigDecimal position) {
        return LEFT + WIDTH * position.doubleValue() / chart.width().doubleValue();
    }

    private double y(BigDecimal value) {
        return TOP
                + HEIGHT
                        * highest.subtract(value).doubleValue()
                        / highest.subtract(lowest).doubleValue();
    }
}
