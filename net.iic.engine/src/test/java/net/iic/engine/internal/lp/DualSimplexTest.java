package net.iic.engine.internal.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import net.iic.engine.Options;
import net.iic.engine.internal.lp.DualSimplex.Status;
import net.iic.engine.internal.run.Budget;
import org.junit.jupiter.api.Test;

/** Each answer carries its own proof, a solution or a Farkas ray, so no second solver is needed to test it. */
class DualSimplexTest {
    private static final double TOLERANCE = 1e-5;

    private final Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofHours(1)));

    @Test
    void everyWarmStartEndsInASolutionOrARay() {
        Set<Status> seen = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int height = 2 + random.nextInt(40);
            double[][] columns = new double[1 + random.nextInt(2 * height)][height];
            SparseMatrix matrix = new SparseMatrix();
            for (double[] column : columns) {
                random.ints(5, 0, height).distinct().forEach(row -> {
                    column[row] = (1 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1);
                    matrix.add(row, column[row]);
                });
                matrix.endLine();
            }
            DualSimplex simplex = new DualSimplex(matrix, height, budget);
            for (int round = 0; round < 15; round++) {
                int[] limits = random.ints(height, -1, 4).toArray();
                IntStream.range(0, height).forEach(row -> simplex.setLimit(row, limits[row]));
                Status status = Status.UNFINISHED;
                while (status == Status.UNFINISHED) {
                    status = simplex.solve(500);
                }
                seen.add(status);
                if (status == Status.SOLVED) {
                    assertSolution(simplex, columns, limits);
                } else {
                    assertRay(simplex.ray(), columns, limits);
                }
            }
        }
        assertEquals(Set.of(Status.SOLVED, Status.INFEASIBLE), seen);
    }

    @Test
    void aRayIsTurnedIntoItsSmallestIntegers() {
        SparseVector ray = new SparseVector(4);
        ray.add(0, 1.0 / 3);
        ray.add(1, 0.5 + 1e-12);
        ray.add(2, -1e-13);
        ray.add(3, 7.0 / 5);
        assertArrayEquals(new long[] {10, 15, 0, 42}, Rationals.toIntegers(ray));
    }

    private static void assertSolution(DualSimplex simplex, double[][] columns, int[] limits) {
        for (int row = 0; row < limits.length; row++) {
            double sum = 0;
            for (int column = 0; column < columns.length; column++) {
                assertTrue(simplex.value(column) > -TOLERANCE);
                sum += columns[column][row] * simplex.value(column);
            }
            assertTrue(sum < limits[row] + TOLERANCE);
        }
    }

    private static void assertRay(SparseVector ray, double[][] columns, int[] limits) {
        assertTrue(Arrays.stream(ray.value).allMatch(weight -> weight > -TOLERANCE));
        assertTrue(IntStream.range(0, limits.length).mapToDouble(row -> ray.value[row] * limits[row]).sum() < 0);
        for (double[] column : columns) {
            double sum = IntStream.range(0, limits.length).mapToDouble(row -> ray.value[row] * column[row]).sum();
            assertTrue(sum > -TOLERANCE);
        }
    }
}
