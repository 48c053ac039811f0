package org.eigenrail;

import org.eigenrail.io.json.EigenrailReader;
import org.eigenrail.network.Network;

/**
 * A bus from Village reaches Hub at :10 and :40, and a train leaves there for City at :15, where it arrives at :35. Changing
 * takes 3 minutes. 60 passengers an hour go from Village to City, and 30 from Hub. It is small enough to work out by hand.
 */
public final class FeederNetwork {
    public static final String TEXT = """
            {"format": "eigenrail", "version": 2,
             "stations": [{"id": "Village", "waits": "listed"}, {"id": "Hub", "waits": "listed", "changeover": 3}, {"id": "City", "waits": "listed"}],
             "routes": [{"id": "in", "from": "Village", "to": "Hub", "time": 10, "vehicles": 0, "terminus": true},
                        {"id": "out", "from": "Hub", "to": "Village", "time": 10, "vehicles": 1, "terminus": true},
                        {"id": "up", "from": "Hub", "to": "City", "time": 20, "vehicles": 0, "terminus": true},
                        {"id": "down", "from": "City", "to": "Hub", "time": 20, "vehicles": 1, "terminus": true}],
             "lines": [{"id": "Bus", "frequency": 2, "routes": ["in", "out"]}, {"id": "Train", "routes": ["up", "down"]}],
             "timetable": {"period": 60, "planned": {"in": 0, "out": 15, "up": 15, "down": 45}},
             "demand": [{"from": "Village", "to": "City", "passengers": 60}, {"from": "Hub", "to": "City", "passengers": 30}]}
            """;

    private FeederNetwork() {}

    public static Network network() {
        return EigenrailReader.read(TEXT, note -> {});
    }
}
