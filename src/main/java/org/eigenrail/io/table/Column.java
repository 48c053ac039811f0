package org.eigenrail.io.table;

import java.util.OptionalInt;

/** What a column can hold, with the headings that people give it. */
public enum Column {
    FROM(
            "origin",
            "from origin source departurestation departurestop dep fromstation fromstop originstation "
                    + "originstop startstation stationfrom stopfrom stationa station1 stop1 fromid fromnode "
                    + "node1 leftstopid von van depart origine origen partenza",
            "start departure departs begin de da a"),
    TO(
            "destination",
            "to destination dest target arrivalstation arrivalstop arr tostation tostop "
                    + "destinationstation destinationstop endstation stationto stopto stationb station2 stop2 "
                    + "toid rightstopid tonode node2 nach naar bis arrivee destinazione destino arrivo",
            "end arrival arrives vers b"),
    TIME(
            "travel time",
            "traveltime travellingtime travelingtime runningtime runtime journeytime triptime "
                    + "ridetime drivingtime duration fahrzeit fahrtzeit reisezeit dauer reistijd rijtijd duree "
                    + "durata duracion",
            "time travel minutes mins min seconds secs sec hours hrs zeit tijd temps tempo tiempo",
            "distance weight length cost"),
    VEHICLES(
            "vehicles",
            "vehicles trains buses busses trams vehiclecount traincount numberofvehicles "
                    + "numberoftrains numberofbuses numvehicles numtrains noofvehicles nooftrains fleet "
                    + "fahrzeuge zuge treinen voertuigen vehicules veicoli treni",
            "tokens units"),
    LINE("line", "line linename linie lijn ligne linea", "lineid lineno linenumber", "service"),
    STATION(
            "station",
            "station stationname stop stopname name bahnhof haltestelle halte gare stazione",
            "id stationid stopid node"),
    LATITUDE("latitude", "lat latitude stoplat breite breitengrad breedtegraad"),
    LONGITUDE("longitude", "lon lng long longitude stoplon lange langengrad lengtegraad"),
    X("x", "x posx xpos xcoord xcoordinate"),
    Y("y", "y posy ypos ycoord ycoordinate"),
    PASSENGERS(
            "passengers",
            "passengers passenger pax customers demand travellers travelers riders ridership trips journeys fahrgaste reisende nachfrage reizigers voyageurs pasajeros passeggeri",
            "count number volume flow people persons total"),
    DIRECTION("direction", "direction directionid dir bound richtung richting sens direzione sentido"),
    EVERY("interval", "every runsevery headway interval takt intervall taktzeit cadence intervallo intervalo"),

    /** Tells apart lines of one name. */
    LINE_ID("line id", "lineid");

    private final String noun;

    private final String headings;

    /** Each tier lists headings as {@link Heading} boils them down; the surest tier comes first. */
    Column(String noun, String... tiers) {
        this.noun = noun;
        this.headings = " " + String.join(" | ", tiers) + " ";
    }

    public String noun() {
        return noun;
    }

    /** The tier that has a heading, from 0 for the surest; empty if none has. */
    OptionalInt tier(String word) {
        int at = word.isEmpty() ? -1 : headings.indexOf(" " + word + " ");
        return at < 0
                ? OptionalInt.empty()
                : OptionalInt.of((int)
                        headings.substring(0, at).chars().filter(c -> c == '|').count());
    }
}
