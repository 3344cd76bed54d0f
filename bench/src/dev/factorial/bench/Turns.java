package dev.factorial.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times two contenders on like work. Whichever goes second finds the machine's caches and clock in another state, so
 * the order alternates; and each waits until the other's helpers, which spin for a while, have gone to sleep.
 */
final class Turns {
    private static final int PAUSE_MILLIS = 30;

    private final Judge judge;
    private final List<Double> ours = new ArrayList<>();
    private final List<Double> theirs = new ArrayList<>();

    Turns(Judge judge) {
        this.judge = judge;
    }

    void time(Contender one, Contender other, List<Work> works) throws IOException, InterruptedException {
        for (Work work : works) {
            time(one, work, other, work);
        }
    }

    /** One turn each, where the other side has a work of its own. Its time is scaled to the length of ours. */
    void time(Contender one, Work ourWork, Contender other, Work theirWork) throws IOException, InterruptedException {
        double scale = (double) ourWork.digits() / theirWork.digits();
        if (ours.size() % 2 == 0) {
            ours.add(afterAPause(one, ourWork));
            theirs.add(scale * afterAPause(other, theirWork));
        } else {
            theirs.add(scale * afterAPause(other, theirWork));
            ours.add(afterAPause(one, ourWork));
        }
    }

    private double afterAPause(Contender contender, Work work) throws IOException, InterruptedException {
        Thread.sleep(PAUSE_MILLIS);
        return judge.once(contender, work);
    }

    /** Each side's median, and the median of the ratios. */
    void report(Table table, String name) {
        double[] ratios = IntStream.range(0, ours.size())
                .mapToDouble(i -> theirs.get(i) / ours.get(i))
                .toArray();
        table.row(
                name,
                Table.time(Quantiles.median().compute(ours)),
                Table.time(Quantiles.median().compute(theirs)),
                Table.ratio(Quantiles.median().compute(ratios)));
    }
}
