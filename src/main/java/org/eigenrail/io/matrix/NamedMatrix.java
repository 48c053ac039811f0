package org.eigenrail.io.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.algebra.Precedence;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;

/** A square matrix, with a name for each row. */
public record NamedMatrix(MaxPlusMatrix matrix, List<String> names) {
    /** Rows are named 1, 2 and so on. */
    public static NamedMatrix numbered(MaxPlusMatrix matrix) {
        return new NamedMatrix(
                matrix,
                IntStream.rangeClosed(1, matrix.rows())
                        .mapToObj(Integer::toString)
                        .toList());
    }

    /** A station for each row, and for each finite entry (i, j) a route from j to i with one vehicle. */
    public Network toNetwork(Unit unit) {
        List<Route> routes = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Precedence.Arc arc : Precedence.arcs(matrix)) {
            Fraction time = matrix.finite(arc.to(), arc.from()).times(unit.millis());
            if (time.signum() < 0 || time.exceeds(Fraction.of(Limits.LONGEST))) {
                throw new Refusal("row " + (arc.to() + 1) + ", column " + (arc.from() + 1) + ": "
                        + matrix.get(arc.to(), arc.from()) + " cannot be a travel time. Give from zero to "
                        + Limits.LONGEST_HOURS
                        + " hours; only the matrix command and the Classroom tab take other entries.");
            }
            String id = RouteEdits.freshId(names.get(arc.from()), names.get(arc.to()), ids::contains);
            ids.add(id);
            routes.add(Route.of(id, names.get(arc.from()), names.get(arc.to()), time.round(), 1));
        }
        return new Network.Builder()
                .unit(unit)
                .stations(names.stream().map(Station::of).toList())
                .routes(routes)
                .build();
    }
}
