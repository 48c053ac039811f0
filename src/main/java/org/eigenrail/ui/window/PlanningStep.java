package org.eigenrail.ui.window;

/** What a planner does, in order; teaching stands apart. The tabs and the menus are grouped by these. */
enum PlanningStep {
    DRAW("Draw"),
    TIME("Time"),
    CHECK("Check"),
    IMPROVE("Improve"),
    PUBLISH("Publish"),
    TEACH("Teach");

    final String title;

    PlanningStep(String title) {
        this.title = title;
    }
}
