package org.eigenrail.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** A coarse raster of what has been drawn where, so that labels can keep clear of it. */
final class OccupancyRaster {
    private static final byte TRACK = 1;
    private static final byte WANTED = 2;
    private static final byte SOLID = 4;

    /** A cell of track counts as this many cells that another label wants. */
    static final int TRACK_CLASH = 1000;

    private final double cell;
    private final Rectangle2D bounds;
    private final int columns;
    private final int rows;
    private final byte[] cells;

    /** The raster is fixed to the anchor, so that labels do not hop about while the map is panned. */
    OccupancyRaster(Rectangle2D area, Point2D anchor, double cell) {
        this.cell = cell;
        columns = (int) (area.getWidth() / cell) + 2;
        rows = (int) (area.getHeight() / cell) + 2;
        bounds = new Rectangle2D.Double(
                anchor.getX() + cell * Math.floor((area.getX() - anchor.getX()) / cell),
                anchor.getY() + cell * Math.floor((area.getY() - anchor.getY()) / cell),
                columns * cell,
                rows * cell);
        cells = new byte[columns * rows];
    }

    void mark(Track track, double halfWidth) {
        if (track instanceof Track.Bent bent) {
            bent.pieces().forEach(piece -> mark(piece, halfWidth));
            return;
        }
        double length = track.length();
        // A track may run far out of view when zoomed in.
        double from = 0;
        double to = 1;
        if (track instanceof Track.Straight line && length > bounds.getWidth() + bounds.getHeight()) {
            double nearest = ((bounds.getCenterX() - line.x1()) * (line.x2() - line.x1())
                            + (bounds.getCenterY() - line.y1()) * (line.y2() - line.y1()))
                    / (length * length);
            double reach = (bounds.getWidth() + bounds.getHeight()) / length;
            from = Math.max(0, nearest - reach);
            to = Math.min(1, nearest + reach);
        }
        for (double share = from; share <= to; share += cell / Math.max(cell, length)) {
            Point2D at = track.at(share);
            visit(at.getX(), at.getY(), halfWidth, halfWidth, TRACK);
        }
    }

    void mark(StationSymbol symbol) {
        double thickness = Math.min(symbol.halfAlong(), symbol.halfAcross());
        double direction = symbol.angle() + (symbol.halfAlong() < symbol.halfAcross() ? Math.PI / 2 : 0);
        double reach = symbol.radius() - thickness;
        for (double along = -reach; along < reach + cell; along += cell) {
            mark(Ribbon.moved(symbol.centre(), direction, Math.min(along, reach)), thickness);
        }
    }

    private void mark(Point2D centre, double radius) {
        visit(centre.getX(), centre.getY(), radius, 0.45 * radius, SOLID);
        visit(centre.getX(), centre.getY(), 0.45 * radius, radius, SOLID);
        visit(centre.getX(), centre.getY(), 0.75 * radius, 0.75 * radius, SOLID);
    }

    void mark(LabelBox box) {
        visit(box, SOLID);
    }

    /** Notes that a label would like this place, without taking it yet. */
    void wish(LabelBox box) {
        visit(box, WANTED);
    }

    /** How much of a box is wanted or under tracks, in cells; the largest int if it touches anything solid. */
    int clash(LabelBox box) {
        return visit(box, (byte) 0);
    }

    private int visit(LabelBox box, byte mark) {
        if (box.angle() == 0) {
            return visit(box.x(), box.y(), box.width() / 2, box.height() / 2, mark);
        }
        long clash = 0;
        double half = box.height() * 0.36;
        for (double along = half - box.width() / 2; along <= box.width() / 2; along += half) {
            clash += visit(
                    box.x() + along * Math.cos(box.angle()), box.y() + along * Math.sin(box.angle()), half, half, mark);
        }
        return (int) Math.min(Integer.MAX_VALUE, clash);
    }

    /** Marks the cells of a level box; with no mark, returns their clash. */
    private int visit(double x, double y, double halfWidth, double halfHeight, byte mark) {
        int left = Math.max(0, (int) Math.round((x - halfWidth - bounds.getX()) / cell));
        int right = Math.min(columns - 1, (int) Math.round((x + halfWidth - bounds.getX()) / cell));
        int top = Math.max(0, (int) Math.round((y - halfHeight - bounds.getY()) / cell));
        int bottom = Math.min(rows - 1, (int) Math.round((y + halfHeight - bounds.getY()) / cell));
        int tracks = 0;
        for (int row = top; row <= bottom; row++) {
            for (int at = row * columns + left; at <= row * columns + right; at++) {
                if (mark != 0) {
                    cells[at] |= mark;
                } else if (cells[at] >= SOLID) {
                    return Integer.MAX_VALUE;
                } else {
                    tracks += (cells[at] & TRACK) != 0 ? TRACK_CLASH : cells[at] / WANTED;
                }
            }
        }
        return tracks;
    }
}
