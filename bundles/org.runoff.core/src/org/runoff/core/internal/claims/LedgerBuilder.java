package org.runoff.core.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers entries in any order. It grows in pages, so that a large file is never held twice while it is read. */
final class LedgerBuilder {
    private static final int PAGE = 1 << 14;

    private record Page(int[] claims, int[] days, double[] amounts) {}

    private final List<Page> pages = new ArrayList<>();
    private int size;

    void add(int claim, int day, double amount) {
        int slot = size % PAGE;
        if (slot == 0) {
            pages.add(new Page(new int[PAGE], new int[PAGE], new double[PAGE]));
        }
        Page page = pages.getLast();
        page.claims[slot] = claim;
        page.days[slot] = day;
        page.amounts[slot] = amount;
        size = Math.incrementExact(size);
    }

    Ledger build(int claims) {
        int[] starts = new int[claims + 1];
        for (int entry = 0; entry < size; entry++) {
            starts[pages.get(entry / PAGE).claims[entry % PAGE] + 1]++;
        }
        for (int claim = 0; claim < claims; claim++) {
            starts[claim + 1] += starts[claim];
        }
        int[] next = starts.clone();
        int[] days = new int[size];
        double[] amounts = new double[size];
        for (int entry = 0; entry < size; entry++) {
            Page page = pages.get(entry / PAGE);
            int slot = entry % PAGE;
            int position = next[page.claims[slot]]++;
            days[position] = page.days[slot];
            amounts[position] = page.amounts[slot];
        }
        for (int claim = 0; claim < claims; claim++) {
            if (!isSorted(days, starts[claim], starts[claim + 1])) {
                sortByDay(days, amounts, starts[claim], starts[claim + 1]);
            }
        }
        return new Ledger(starts, days, amounts);
    }

    private static boolean isSorted(int[] days, int from, int to) {
        for (int entry = from + 1; entry < to; entry++) {
            if (days[entry] < days[entry - 1]) {
                return false;
            }
        }
        return true;
    }

    private static void sortByDay(int[] days, double[] amounts, int from, int to) {
        // The position in the key's low half keeps the order within a day, and finds the amount again.
        long[] keys = new long[to - from];
        Arrays.setAll(keys, position -> (long) days[from + position] << Integer.SIZE | position);
        Arrays.sort(keys);
        double[] unsorted = Arrays.copyOfRange(amounts, from, to);
        for (int position = 0; position < keys.length; position++) {
            days[from + position] = (int) (keys[position] >> Integer.SIZE);
            amounts[from + position] = unsorted[(int) keys[position]];
        }
    }
}
