package org.runoff.bich.internal.sampling;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runoff.core.method.SettledHistory;

/**
 * Draws images as in Rosenlund (2012), sections 3 and 5. A batch of repetitions shares one pass over the history, so
 * each block is read from memory once; an image is the same in any batch.
 */
public final class Sampler {
    private final List<Stratum> strata;
    private final ImageShape shape;
    private final int[] capacities;

    /** A sampler whose images pool the draws from all the strata. */
    public Sampler(List<Stratum> strata, ImageShape shape) {
        this.strata = List.copyOf(strata);
        this.shape = shape;
        this.capacities = IntStream.range(0, shape.listsClaims() ? shape.periods() : 0)
                .map(period -> strata.stream()
                        .flatMap(stratum -> stratum.pools(period).stream())
                        .mapToInt(Pool::ampleCount)
                        .sum())
                .toArray();
    }

    public ImageShape shape() {
        return shape;
    }

    /** The images of consecutive repetitions. */
    public List<Image> draw(RandomStreams streams, long first, int count) {
        return draw(streams, RandomStreams.Purpose.IMAGE, first, count);
    }

    /** For each repetition a new history of the same size, as the next actuary might have had. */
    public List<SettledHistory> resampleHistory(RandomStreams streams, long first, int count) {
        ImageShape whole = new ImageShape(1, shape.horizon(), shape.horizon(), false, false);
        return new Sampler(strata.stream().map(Stratum::resampling).toList(), whole)
                .draw(streams, RandomStreams.Purpose.HISTORY, first, count).stream()
                        .map(Image::asSettledHistory)
                        .toList();
    }

    private List<Image> draw(RandomStreams streams, RandomStreams.Purpose purpose, long first, int count) {
        List<Image> images =
                Stream.generate(() -> new Image(shape, capacities)).limit(count).toList();
        Scratch scratch = new Scratch(shape.horizon());
        for (Stratum stratum : strata) {
            List<Draws> draws = IntStream.range(0, count)
                    .mapToObj(k -> new Draws(stratum, streams.of(purpose, stratum.number(), first + k)))
                    .toList();
            for (Block block : stratum.blocks()) {
                for (int k = 0; k < count; k++) {
                    draws.get(k).from(block, images.get(k), scratch);
                }
            }
        }
        return images;
    }

    /** The exact mean of all images. Its outcomes are Mi·Ei/Ki of Rosenlund (2012), B.2. */
    public Image mean() {
        Image mean = new Image(shape, new int[0]);
        int[] allRows = IntStream.range(0, RowPicker.MAX_ROWS).toArray();
        double[] sums = new Scratch(shape.horizon()).sums();
        for (Stratum stratum : strata) {
            for (Block block : stratum.blocks()) {
                for (int period = 0; period < shape.periods(); period++) {
                    mean.addMean(period, block, allRows, timesDrawn(stratum.pools(period), block), sums);
                }
            }
        }
        return mean;
    }

    private static double timesDrawn(List<Pool> pools, Block block) {
        Pool pool = pools.stream()
                .filter(each -> block.first() < each.end())
                .findFirst()
                .orElseThrow();
        return pool.meanCount() / (pool.end() - pool.first());
    }
}
