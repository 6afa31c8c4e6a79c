package org.runoff.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.runoff.report.internal.content.Block;

/** Notices, tables and charts, in rows. Widgets are kept where they can be, so live results do not flicker. */
public final class BlocksView {
    private final Scrolled column;
    private final List<BlockView> views = new ArrayList<>();
    private String topic = "";
    private List<Block> shown = List.of();

    public BlocksView(Composite parent) {
        column = new Scrolled(parent, Colours.PAPER);
        column.body().setLayout(new BlockFlow());
    }

    public Control control() {
        return column;
    }

    /** Shows blocks on a topic. Another topic starts afresh, from the top. */
    public void show(String newTopic, List<Block> blocks) {
        if (!newTopic.equals(topic)) {
            topic = newTopic;
            column.setOrigin(0, 0);
        } else if (blocks.equals(shown)) {
            return;
        }
        shown = blocks;
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (index == views.size()) {
                views.add(BlockView.create(column.body(), block));
            } else if (!views.get(index).update(block)) {
                BlockView view = BlockView.create(column.body(), block);
                view.control().moveAbove(views.get(index).control());
                views.set(index, view).control().dispose();
            }
        }
        while (views.size() > blocks.size()) {
            views.removeLast().control().dispose();
        }
        column.reflow();
    }
}
