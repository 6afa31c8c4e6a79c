package org.runoff.ui.internal.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.file.AtomicFile;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.ReportChart;

/** A report's chart, which can be saved or copied as an image. */
final class ChartView implements BlockView {
    private static final int LEAST_WIDTH = 480;
    private static final int LEAST_HEIGHT = 240;

    private final Captioned frame;
    private final Plot plot;
    private ReportChart content;

    ChartView(Composite parent, ReportChart chart) {
        content = chart;
        frame = new Captioned(parent);

        plot = new Plot(frame.content());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, LEAST_HEIGHT).applyTo(plot.chart());
        frame.addLink("Copy", this::copy);
        frame.addLink("Save as image", this::save);
        ContextMenu.of(plot.chart().getPlotArea().getControl())
                .add("&Copy Image", this::copy)
                .add("&Save as Image...", this::save);
        update(chart);
    }

    @Override
    public Control control() {
        return frame.frame();
    }

    @Override
    public boolean update(Block block) {
        if (block instanceof ReportChart chart) {
            content = chart;
            frame.setTexts(chart.title(), chart.caption());
            frame.setRoom(LEAST_WIDTH, true);
            plot.show(chart);
            return true;
        }
        return false;
    }

    /** The chart as it is shown, under its title. */
    ImageData image() {
        Chart chart = plot.chart();
        int titleHeight = Grids.rowHeight() + 8;
        Image picture = new Image(chart.getDisplay(), chart.getSize().x, chart.getSize().y);
        Image page = new Image(chart.getDisplay(), chart.getSize().x, chart.getSize().y + titleHeight);
        GC gc = new GC(page);
        try {
            chart.renderOffscreenImage(picture);
            gc.setBackground(Colours.PAPER);
            gc.fillRectangle(page.getBounds());
            gc.setFont(Fonts.bold());
            gc.setForeground(Colours.INK);
            gc.drawText(content.title(), 8, 6);
            gc.drawImage(picture, 0, titleHeight);
            return page.getImageData();
        } finally {
            gc.dispose();
            page.dispose();
            picture.dispose();
        }
    }

    private void copy() {
        Copying.image(image());
    }

    private void save() {
        Shell shell = plot.chart().getShell();
        Path proposal = Path.of(content.title().replaceAll("[^\\w ]+", " ").strip() + ".png");
        FileChoice.toSave(shell, "Save the Chart", proposal, "PNG image", ".png")
                .ifPresent(file -> {
                    ImageLoader loader = new ImageLoader();
                    loader.data = new ImageData[] {image()};
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    loader.save(png, SWT.IMAGE_PNG);
                    try {
                        Busy.run(
                                "Saving the chart",
                                () -> AtomicFile.write(file, draft -> Files.write(draft, png.toByteArray())));
                    } catch (InputException e) {
                        MessageDialog.openError(shell, "The Chart Was Not Saved", e.getMessage());
                    }
                });
    }
}
