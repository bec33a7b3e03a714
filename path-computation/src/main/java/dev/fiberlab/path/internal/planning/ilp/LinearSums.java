package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Linear expressions that are gathered term by term, one for each key. */
final class LinearSums<K> {
    private final Map<K, LinearExprBuilder> sums = new LinkedHashMap<>();

    void add(K key, LinearArgument term, long factor) {
        sums.computeIfAbsent(key, unused -> LinearExpr.newBuilder()).addTerm(term, factor);
    }

    LinearExpr of(K key) {
        return sums.getOrDefault(key, LinearExpr.newBuilder()).build();
    }

    void forEach(BiConsumer<K, LinearExpr> action) {
        sums.forEach((key, sum) -> action.accept(key, sum.build()));
    }
}
