package net.iic.engine.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;

/** The sparse vector behaves as a dense one does. */
class TokensTest {
    @Test
    void vectorsOfAnyTwoLengthsMergePlaceByPlace() {
        Random random = new Random(1);
        for (int round = 0; round < 2_000; round++) {
            long[] left = sparse(random);
            long[] right = sparse(random);
            Tokens a = Tokens.ofDense(left);
            Tokens b = Tokens.ofDense(right);
            assertEquals(combined(left, right, Long::sum), a.plus(b));
            assertEquals(combined(left, right, Math::max), a.max(b));
            assertEquals(combined(left, right, (x, y) -> Math.max(0, x - y)), a.minus(b));
        }
    }

    private static long[] sparse(Random random) {
        int oneIn = 1 << random.nextInt(7);
        return LongStream.range(0, 64).map(place -> random.nextInt(oneIn) == 0 ? 1 + random.nextInt(3) : 0).toArray();
    }

    private static Tokens combined(long[] left, long[] right, LongBinaryOperator how) {
        return Tokens.ofDense(IntStream.range(0, left.length)
                .mapToLong(place -> how.applyAsLong(left[place], right[place])).toArray());
    }

    private static final int PLACES = 6;

    @Test
    void agreesWithArithmeticOnArrays() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            long[] a = random.longs(PLACES, 0, 3).toArray();
            long[] b = random.longs(PLACES, 0, 2).toArray();
            Tokens left = Tokens.ofDense(a);
            Tokens right = Tokens.ofDense(b);
            for (int place = 0; place < PLACES; place++) {
                assertEquals(a[place] + b[place], left.plus(right).get(place));
                assertEquals(Math.max(0, a[place] - b[place]), left.minus(right).get(place));
                assertEquals(Math.max(a[place], b[place]), left.max(right).get(place));
                assertEquals(b[place], left.with(place, b[place]).get(place));
            }
            assertEquals(IntStream.range(0, PLACES).allMatch(place -> a[place] >= b[place]), left.covers(right));
        }
    }

    @Test
    void aBuilderSortsAndAddsUp() {
        assertEquals(Tokens.ofDense(2, 0, 4), Tokens.builder().add(2, 1).add(0, 2).add(1, 0).add(2, 3).build());
    }

    @Test
    void refusesNegativeCountsAndOverflow() {
        assertThrows(IllegalArgumentException.class, () -> Tokens.of(0, -1));
        assertThrows(ArithmeticException.class, () -> Tokens.of(0, Long.MAX_VALUE).plus(Tokens.of(0, 1)));
    }
}
