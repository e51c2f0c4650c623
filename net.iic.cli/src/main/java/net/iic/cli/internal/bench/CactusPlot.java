package net.iic.cli.internal.bench;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

import net.iic.dsl.internal.report.Wording;
import net.iic.engine.internal.format.text.Markup;

/** Draws, for each contender, the time that its n-th quickest answer took. Lower and further right is better. */
final class CactusPlot {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 460;
    private static final int LEFT = 78;
    private static final int RIGHT = 650;
    private static final int TOP = 48;
    private static final int BOTTOM = 404;
    private static final int LEGEND_STEP = 22;
    private static final int MOST_TICKS = 10;
    private static final double SHORTEST = 1e-5;
    /** Okabe and Ito's colours, which people with any colour vision tell apart. */
    private static final List<String> COLOURS = List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00",
            "#56B4E9", "#000000");

    private final StringBuilder svg = new StringBuilder();
    private final int instances;
    private final double limit;
    private final int lowestPower;

    private CactusPlot(List<Score> scores, Duration limit) {
        instances = scores.get(0).runs().size();
        this.limit = seconds(limit);
        double quickest = scores.stream().flatMap(score -> score.answeredTimes().stream())
                .mapToDouble(CactusPlot::seconds).min().orElse(this.limit);
        lowestPower = (int) Math.floor(Math.log10(Math.min(quickest, this.limit / 10)));
    }

    static String of(String title, List<Score> scores, Duration limit) {
        CactusPlot plot = new CactusPlot(scores, limit);
        plot.add("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" "
                + "font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">", WIDTH, HEIGHT);
        plot.add("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", WIDTH, HEIGHT);
        plot.text(LEFT, TOP - 20, "font-size=\"15\" font-weight=\"bold\"", title);
        plot.axes();
        for (int index = 0; index < scores.size(); index++) {
            plot.curve(scores.get(index), index);
        }
        return plot.svg + "</svg>\n";
    }

    private void axes() {
        for (int power = lowestPower; Math.pow(10, power) < limit / 1.4; power++) {
            timeTick(Math.pow(10, power));
        }
        timeTick(limit);
        int step = 1;
        for (int round = 0; instances / step > MOST_TICKS; round++) {
            step = round % 3 == 1 ? step / 2 * 5 : step * 2;
        }
        for (int count = 0; count < instances - step / 2; count += step) {
            countTick(count);
        }
        countTick(instances);
        add("<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#222\"/>", LEFT, TOP, BOTTOM, RIGHT);
        text((LEFT + RIGHT) / 2.0, BOTTOM + 42, "text-anchor=\"middle\"", "instances answered, of " + instances);
        text(-(TOP + BOTTOM) / 2.0, 18, "text-anchor=\"middle\" transform=\"rotate(-90)\"", "time for one instance");
    }

    private void timeTick(double seconds) {
        add("<path d=\"M%d %.1fH%d\" stroke=\"#e2e2e2\"/>", LEFT, y(seconds), RIGHT);
        BigDecimal value = new BigDecimal(String.format(Locale.ROOT, "%.3f", seconds < 1 ? 1000 * seconds : seconds));
        text(LEFT - 7, y(seconds) + 4, "text-anchor=\"end\"",
                value.stripTrailingZeros().toPlainString() + (seconds < 1 ? " ms" : " s"));
    }

    private void countTick(int count) {
        add("<path d=\"M%.1f %dV%d\" stroke=\"#e2e2e2\"/>", x(count), TOP, BOTTOM);
        text(x(count), BOTTOM + 19, "text-anchor=\"middle\"", Integer.toString(count));
    }

    private void curve(Score score, int index) {
        String colour = COLOURS.get(index % COLOURS.size());
        String stroke = "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"2\" stroke-linejoin=\"round\""
                + (score.contender().isOurs() ? "" : " stroke-dasharray=\"6 3\"");
        List<Duration> times = score.answeredTimes();
        if (!times.isEmpty()) {
            StringBuilder points = new StringBuilder();
            for (int rank = 1; rank <= times.size(); rank++) {
                points.append(String.format(Locale.ROOT, " %.1f,%.1f", x(rank), y(seconds(times.get(rank - 1)))));
            }
            add("<polyline points=\"%s\" %s/>", points.toString().strip(), stroke);
            add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\"/>", x(times.size()),
                    y(seconds(times.get(times.size() - 1))), colour);
        }
        int row = TOP + 8 + index * LEGEND_STEP;
        add("<path d=\"M%d %dh24\" %s/>", RIGHT + 16, row, stroke);
        text(RIGHT + 47, row + 4, "", Wording.abridge(score.contender().name(), 18) + ": " + times.size());
    }

    private double x(int count) {
        return LEFT + (double) (RIGHT - LEFT) * count / instances;
    }

    private double y(double seconds) {
        return BOTTOM - (BOTTOM - TOP) * (Math.log10(seconds) - lowestPower) / (Math.log10(limit) - lowestPower);
    }

    private static double seconds(Duration time) {
        return Math.max(SHORTEST, time.toNanos() / 1e9);
    }

    private void text(double x, double y, String attributes, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, attributes, Markup.escape(text));
    }

    private void add(String template, Object... values) {
        svg.append(String.format(Locale.ROOT, template, values)).append('\n');
    }
}
