package org.runoff.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Sets blocks in rows. Neighbours share a row where they fit and are about equally tall, and charts take the room that
 * is left over.
 */
final class BlockFlow extends Layout {
    private static final int MARGIN = 14;
    private static final int GAP = 10;
    private static final int COLUMN_GAP = 28;
    private static final int TALLEST_CHART = 620;
    private static final double LIKE_HEIGHTS = 0.55;

    /**
     * The layout data of a block.
     *
     * @param width the least that it needs beside another block
     * @param stretches whether it can use more room, as a chart can
     */
    record Room(int width, boolean stretches) {
        static final Room WHOLE_ROW = new Room(Short.MAX_VALUE, false);
    }

    private record Row(List<Control> blocks, int width) {
        int widthOf(Control block) {
            int spare = width - needed(blocks);
            long charts = blocks.stream().filter(each -> room(each).stretches()).count();
            if (charts == 0) {
                return room(block).width() + (block == blocks.getLast() ? spare : 0);
            }
            return room(block).width() + (room(block).stretches() ? (int) (spare / charts) : 0);
        }

        int heightOf(Control block) {
            return block.computeSize(widthOf(block), SWT.DEFAULT).y;
        }

        int height() {
            return blocks.stream().mapToInt(this::heightOf).max().orElse(0);
        }

        boolean stretches() {
            return blocks.stream().anyMatch(block -> room(block).stretches());
        }

        boolean takes(Control next) {
            if (needed(blocks) + COLUMN_GAP + room(next).width() > width) {
                return false;
            }
            int own = height();
            int other = next.computeSize(room(next).width(), SWT.DEFAULT).y;
            return Math.min(own, other) >= LIKE_HEIGHTS * Math.max(own, other);
        }
    }

    private static Room room(Control block) {
        return block.getLayoutData() instanceof Room room ? room : Room.WHOLE_ROW;
    }

    private static int needed(List<Control> blocks) {
        return blocks.stream()
                        .mapToInt(block -> room(block).width() + COLUMN_GAP)
                        .sum()
                - COLUMN_GAP;
    }

    private static List<Row> rows(Composite parent, int width) {
        List<Row> rows = new ArrayList<>();
        for (Control block : parent.getChildren()) {
            if (rows.isEmpty() || !rows.getLast().takes(block)) {
                rows.add(new Row(new ArrayList<>(), Math.max(100, width - 2 * MARGIN)));
            }
            rows.getLast().blocks().add(block);
        }
        return rows;
    }

    private static int height(List<Row> rows) {
        return GAP + rows.stream().mapToInt(row -> row.height() + GAP).sum();
    }

    @Override
    @NonNullByDefault({})
    protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
        return new Point(Math.max(0, widthHint), height(rows(parent, widthHint)));
    }

    @Override
    @NonNullByDefault({})
    protected void layout(Composite parent, boolean flush) {
        List<Row> rows = rows(parent, parent.getClientArea().width);
        long stretching = Math.max(1, rows.stream().filter(Row::stretches).count());
        int spare = (int) (Math.max(0, parent.getClientArea().height - height(rows)) / stretching);
        int y = GAP;
        for (Row row : rows) {
            int height = row.height();
            height += row.stretches() ? Math.min(spare, Math.max(0, TALLEST_CHART - height)) : 0;
            int x = MARGIN;
            for (Control block : row.blocks()) {
                block.setBounds(x, y, row.widthOf(block), room(block).stretches() ? height : row.heightOf(block));
                x += row.widthOf(block) + COLUMN_GAP;
            }
            y += height + GAP;
        }
    }
}
