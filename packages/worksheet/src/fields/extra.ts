// The fields that add to the plainest search. People's sheets may use such words for something else, so these have no
// synonyms, and a near miss, or a header that `resembles` one, only gets a warning. New fields go here.
import type { FieldTable } from "./field.js";

export const EXTRA_SETTINGS = {
  picks: { kind: "count", help: "How many you want: 1 by default, and at most 100", example: "2", sets: "picks" },
  "decide by": { kind: "date", help: "The last day of your search", example: "2027-03-31" },
  "waiting cost": { kind: "daily-cost", help: "What each further day costs you", example: "20", sets: "waitingCost" },
  "days off": { kind: "dates", help: "Dates and ranges with no inspections", example: "8-12 Mar 2027" },
  "inspection cost": {
    kind: "cost",
    help: "What inspecting an option costs, for rows that give no cost",
    example: "2h",
  },
  "inspection budget": {
    kind: "cost",
    help: "The most to spend on looking, in all, as money or hours",
    example: "500",
    sets: "budget",
    resembles: /^(total|search|trials?|pilot)?budget$/,
  },
  "inspections at once": {
    kind: "count",
    help: "How many inspections can be under way at a time",
    example: "2",
    sets: "atOnce",
    resembles: /^([a-z]+s|max)?(atonce|atatime|inparallel)$|^(max)?(parallel|concurren(t|cy))$|^capacity$/,
  },
  "you pay": { kind: "columns", help: "The columns with what you pay on taking an option", example: "rent" },
  "fallback price": { kind: "amount", help: "What you pay if you take none: 0 by default", example: "1500" },
  "point worth": { kind: "amount", help: "What one more point is worth, if the values are scores", example: "200" },
  "values per": {
    kind: "choice",
    help: "The period of values, results, what you pay and the fallback, if they recur",
    example: "month",
    choices: ["week", "month", "year"],
  },
  lasts: { kind: "time", help: "How long you would keep it: recurring amounts count for this long", example: "1 year" },
  "give or take": {
    kind: "amount",
    help: "How far out a value of one figure may be, as an amount or a share",
    example: "10%",
  },
  "learn from results": {
    kind: "share",
    help: "Whether each result should move your other guesses: yes, no, or the share of their error that they have in common",
    example: "yes",
    sets: "sharedError",
  },
  "hourly rate": { kind: "amount", help: "What an hour of your time is worth", example: "20" },
} as const satisfies FieldTable;

/** Columns that can also be settings. The setting is the default for empty cells, and `-` in a cell turns it off. */
export const DEFAULTED_COLUMNS = {
  "usually gone in": {
    kind: "time",
    help: "The time after which half of such options have gone",
    example: "10 days",
    sets: "halfLife",
    resembles: /^(halflife|gonein|sellsin)$/,
  },
  "accept chance": {
    kind: "chance",
    help: "The chance of a yes if you go for it",
    example: "70%",
    sets: "acceptChance",
    resembles:
      /^(acceptance(rate)?|(my)?(chances?|odds))$|(chance|odds|prob|likel).*(yes|accept|offer)|accept.*(chance|odds|prob|likel)/,
  },
  "result takes": {
    kind: "time",
    help: "The time from inspecting to knowing",
    example: "3 days",
    sets: "delay",
    toWhole: Math.round,
    resembles:
      /^(leadtime|delay|turnaround(time)?|responsetime|quotetakes)$|^(pilot|trial|test)(length|duration|takes|days|weeks)$|^(days|weeks|time)(to|for|until)(get|a)*quote/,
  },
  "offer lasts": {
    kind: "time",
    help: "How long you may wait after the day of the result; 0 to decide that day",
    example: "1 week",
    sets: "holdsFor",
    toWhole: Math.floor,
    resembles: /^(validfor|holdsfor|offervalid(for)?)$/,
  },
  "screen cost": { kind: "cost", help: "What a quick check for a flaw costs", example: "20", sets: "screen.cost" },
  "pass chance": {
    kind: "chance",
    help: "The chance of passing that check",
    example: "60%",
    sets: "screen.passChance",
  },
  "take unseen": {
    kind: "yes-no",
    help: "Whether you would take it without inspecting",
    example: "yes",
    sets: "unseen",
    resembles: /^(buy)?unseen$/,
    yesWhen: "if you would take it without inspecting",
  },
  "answer takes": {
    kind: "time",
    help: "The time from applying, or making your offer, to hearing",
    example: "2 days",
    sets: "answer.days",
    toWhole: Math.round,
    resembles:
      /^(replytakes|decisiontakes|hearbackin|wait(time)?)$|^(days|weeks|time)(to|for|until)(hear|answer|reply|respon|deci)/,
  },
  "application cost": {
    kind: "cost",
    help: "What applying, or making your offer, costs",
    example: "30",
    sets: "answer.cost",
    resembles: /^applicationfee$/,
  },
  "yes is binding": {
    kind: "yes-no",
    help: "Whether you cannot back out of a yes",
    example: "yes",
    sets: "answer.binding",
    yesWhen: "if you cannot back out of a yes",
  },
  "yes lasts": {
    kind: "time",
    help: "How long you may think over a yes; 0, the default, to decide that day",
    example: "3 days",
    sets: "answer.holdsFor",
    toWhole: Math.floor,
  },
} as const satisfies FieldTable;

export const EXTRA_COLUMNS = {
  "worth extra": {
    kind: "amount",
    help: "A known amount in its favour, such as for good reviews",
    example: "200",
    resembles: /^(discount|rebate|signingbonus)$/,
  },
  "worth extra until": {
    kind: "date",
    help: "The last day on which taking it earns that extra, as for a discount",
    example: "2027-03-20",
    resembles: /^(discount|rebate|promo(tion)?|extra)(valid)?(until|till|ends?|expires|expiry|deadline)(date|on)?$/,
  },
  repeats: {
    kind: "frequency",
    help: "How often more options like this one turn up, and from when",
    example: "every 7 days from 8 Mar",
  },
  screened: { kind: "choice", help: "How its quick check went", example: "passed", choices: ["passed", "failed"] },
  "I applied": { kind: "date", help: "The day on which you applied, or made your offer", example: "1 Mar 2027" },
  "they said": { kind: "text", help: "Their answer: yes, no, or the date of a yes", example: "no" },
  "I took it": {
    kind: "yes-no",
    help: "Whether you have taken it",
    example: "yes",
    resembles: /^(taken|tookit|hired|bought)$/,
    yesWhen: "once you have it",
  },
} as const satisfies FieldTable;
