// Adds the next departures and the search for a stop. The timetables themselves need no script.
"use strict";

const MOST_SHOWN = 8;
const SECONDS_A_DAY = 86400;
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

function fill(pattern, value) {
  return pattern.replace("{0}", value);
}

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

// The date and the time of day where the vehicles run, which need not be where the reader is.
function localNow(timeZone) {
  const format = new Intl.DateTimeFormat("en-US", {
    timeZone: timeZone || undefined, hourCycle: "h23",
    year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric", second: "numeric",
  });
  const part = Object.fromEntries(format.formatToParts(new Date()).map(({ type, value }) => [type, Number(value)]));
  return { midnight: Date.UTC(part.year, part.month - 1, part.day), seconds: 3600 * part.hour + 60 * part.minute + part.second };
}

function includes(kindOfDay, date) {
  const name = date.toISOString().slice(0, 10);
  const byWeekday = kindOfDay.weekdays.includes(WEEKDAYS[date.getUTCDay()])
    && (!kindOfDay.from || name >= kindOfDay.from) && (!kindOfDay.to || name <= kindOfDay.to);
  return (byWeekday || kindOfDay.also.includes(name)) && !kindOfDay.except.includes(name);
}

// Yesterday counts too, since its service may run on past midnight.
function nextDepartures(stop, now) {
  return [-1, 0, 1]
    .flatMap((daysLater) => {
      const date = new Date(now.midnight + 1000 * SECONDS_A_DAY * daysLater);
      const kinds = stop.kindsOfDay.flatMap((kind, index) => (includes(kind, date) ? [index] : [])).join(" ");
      return (stop.timetables[stop.timetableOfKinds[kinds]] || [])
        .map(([seconds, service]) => ({ seconds: seconds + SECONDS_A_DAY * daysLater, ...stop.services[service] }));
    })
    .filter(({ seconds }) => seconds >= now.seconds - (now.seconds % 60) && seconds < 2 * SECONDS_A_DAY)
    .sort((one, other) => one.seconds - other.seconds)
    .slice(0, MOST_SHOWN);
}

function clock(stop, seconds) {
  const hour = Math.floor(seconds / 3600) % 24;
  const minute = String(Math.floor(seconds / 60) % 60).padStart(2, "0");
  return stop.twelveHours
    ? fill(hour < 12 ? stop.words.beforeNoon : stop.words.afterNoon, `${hour % 12 || 12}:${minute}`)
    : `${String(hour).padStart(2, "0")}:${minute}`;
}

function departureItem(stop, departure, now) {
  const minutes = Math.floor((departure.seconds - now.seconds) / 60);
  const soon = minutes < 1 ? stop.words.now : fill(stop.words.inMinutes, minutes);
  const item = document.createElement("li");
  item.append(element("time", "", clock(stop, departure.seconds)), " ");
  if (departure.line) {
    const tag = element("span", "tag", departure.line);
    Object.assign(tag.style, { background: departure.color, color: departure.ink });
    item.append(tag, " ");
  }
  item.append(element("bdi", "", departure.destination), " ");
  item.append(element("span", "quiet", minutes < 60 ? soon : departure.seconds >= SECONDS_A_DAY ? stop.words.tomorrow : ""));
  return item;
}

function showNextDepartures(section) {
  const stop = JSON.parse(document.getElementById("stop").textContent);
  const list = section.querySelector("ol");
  const refresh = () => {
    const now = localNow(stop.timeZone);
    const items = nextDepartures(stop, now).map((departure) => departureItem(stop, departure, now));
    const fresh = items.length ? items : [element("li", "", stop.words.noDepartures)];
    // A screen reader loses its place in a list that is replaced, so one that says the same is left alone.
    if (fresh.map((item) => item.textContent).join("") !== list.textContent) {
      list.replaceChildren(...fresh);
    }
  };
  refresh();
  section.hidden = false;
  setInterval(refresh, 15000);
  document.addEventListener("visibilitychange", refresh);
}

function offerSearch(search) {
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const items = [...document.querySelectorAll("#stop-list li")];
  const status = search.querySelector("[role=status]");
  search.querySelector("input").addEventListener("input", ({ target }) => {
    items.forEach((item) => { item.hidden = !folded(item.querySelector("bdi").textContent).includes(folded(target.value)); });
    status.textContent = items.every((item) => item.hidden) ? status.dataset.none : "";
  });
  search.hidden = false;
}

document.querySelectorAll("#next").forEach(showNextDepartures);
document.querySelectorAll("#search").forEach(offerSearch);
if (location.protocol !== "file:") {
  navigator.serviceWorker?.register(new URL("offline.js", document.currentScript.src));
}
