package dev.fiberlab.path.internal.grooming;

import java.util.Arrays;

/** A binary heap of labels, cheapest first and then in the order of their making. It boxes nothing. */
final class LabelQueue {
    private final Labels labels;
    private int[] heap = new int[16];
    private int size;

    LabelQueue(Labels labels) {
        this.labels = labels;
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int label) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && precedes(label, heap[(hole - 1) / 2])) {
            heap[hole] = heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        heap[hole] = label;
    }

    int poll() {
        int first = heap[0];
        int last = heap[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (precedes(last, heap[child])) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = last;
        return first;
    }

    private boolean precedes(int a, int b) {
        int order = labels.compare(a, b);
        return order != 0 ? order < 0 : a < b;
    }
}
