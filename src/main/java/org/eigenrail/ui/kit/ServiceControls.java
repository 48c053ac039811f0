package org.eigenrail.ui.kit;

import java.util.List;
import java.util.Optional;
import javax.swing.SwingConstants;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Unit;
import org.eigenrail.ui.state.Workspace;

/** The controls for the period and the unit, which stand in more than one place. */
public final class ServiceControls {
    private ServiceControls() {}

    /** An empty field means that the period follows the shortest one, which then shows faintly. */
    public static Field period(Workspace workspace, String name) {
        Field field = new Field(
                name,
                4,
                () -> Optional.ofNullable(workspace.network().service().period())
                        .map(workspace.network().unit()::number)
                        .orElse(""),
                text -> workspace.apply(Edit.period(
                        text.isBlank()
                                ? null
                                : Durations.period(text, workspace.network().unit()))));
        field.setHorizontalAlignment(SwingConstants.CENTER);
        Look.styled(field, "placeholderForeground: $Eigenrail.muted");
        workspace.edited.listen(field::refresh);
        workspace.answered.listen(() -> field.placeholder(workspace
                .analysis()
                .flatMap(Analysis::period)
                .map(workspace.network().unit()::number)
                .orElse("")));
        return field.tip("The period of the timetable. Leave it empty to run as often as possible.");
    }

    public static Choice<Unit> unit(Workspace workspace, String name) {
        Choice<Unit> choice = Choice.of(
                name,
                List.of(Unit.values()),
                Unit::toString,
                unit -> workspace.apply(Edit.of("Change Unit", network -> network.unit(unit))));
        choice.setToolTipText("The unit in which times are typed and shown. Changing it converts them.");
        return choice;
    }
}
