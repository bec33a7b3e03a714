package dev.fiberlab.orchestrator.internal.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lines with error bars, as a PNG and as a Markdown table. */
final class Plot {
    /** Okabe and Ito's colors, which stay distinct under color blindness. Each line has its own marker too. */
    private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000};

    private record Point(double y, double low, double high) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final boolean logarithmic;
    private final Map<String, SortedMap<Integer, Point>> lines = new LinkedHashMap<>();

    Plot(String title, String xLabel, String yLabel, boolean logarithmic) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.logarithmic = logarithmic;
    }

    void add(String line, int x, double y, double low, double high) {
        lines.computeIfAbsent(line, unused -> new TreeMap<>()).put(x, new Point(y, low, high));
    }

    String table() {
        Set<Integer> xs = lines.values().iterator().next().keySet();
        StringBuilder table = new StringBuilder(
                "| " + yLabel + ", by " + xLabel.toLowerCase(Locale.ROOT).replace("erlang", "Erlang") + " |");
        xs.forEach(x -> table.append(" ").append(x).append(" |"));
        table.append("\n|").append(" --- |".repeat(xs.size() + 1)).append("\n");
        lines.forEach((name, points) -> {
            table.append("| ").append(name).append(" |");
            points.values()
                    .forEach(point -> table.append(String.format(Locale.ROOT, " %.2f", point.y()))
                            .append(
                                    point.high() > point.low()
                                            ? String.format(Locale.ROOT, " ± %.2f |", point.high() - point.y())
                                            : " |"));
            table.append("\n");
        });
        return table.toString();
    }

    void save(Path file) throws IOException {
        var data = new YIntervalSeriesCollection();
        var renderer = new XYErrorRenderer();
        renderer.setDefaultLinesVisible(true);
        renderer.setDrawXError(false);
        lines.forEach((name, points) -> {
            var series = new YIntervalSeries(name);
            points.forEach((x, point) -> series.add(x, point.y(), point.low(), point.high()));
            renderer.setSeriesPaint(data.getSeriesCount(), new Color(COLORS[data.getSeriesCount() % COLORS.length]));
            renderer.setSeriesStroke(data.getSeriesCount(), new BasicStroke(1.5f));
            data.addSeries(series);
        });
        var x = new NumberAxis(xLabel);
        x.setAutoRangeIncludesZero(false);
        x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        var chart = new JFreeChart(
                title, new Font(Font.SANS_SERIF, Font.BOLD, 14), new XYPlot(data, x, yAxis(), renderer), true);
        chart.setBackgroundPaint(Color.WHITE);
        ChartUtils.saveChartAsPNG(file.toFile(), chart, 560, 380);
    }

    private ValueAxis yAxis() {
        if (!logarithmic) {
            return new NumberAxis(yLabel);
        }
        var axis = new LogAxis(yLabel);
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.##"));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return axis;
    }

    void add(String line, int x, double y) {
        add(line, x, y, y, y);
    }
}
