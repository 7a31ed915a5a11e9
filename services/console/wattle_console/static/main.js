// Puts the page together.

import * as chart from "./chart.js";
import * as controls from "./controls.js";
import * as counterparty from "./counterparty.js";
import * as dock from "./dock.js";
import * as faults from "./faults.js";
import { connect } from "./feed.js";
import * as header from "./header.js";
import * as inspector from "./inspector.js";
import * as ladder from "./ladder.js";
import * as news from "./news.js";
import * as orders from "./orders.js";
import * as overview from "./overview.js";
import * as partitions from "./partitions.js";
import * as quote from "./quote.js";
import * as sessions from "./sessions.js";
import * as ticket from "./ticket.js";
import * as trades from "./trades.js";

for (const part of [overview, quote, chart, ladder, trades, ticket]) part.start();
dock.start([partitions, orders, sessions, controls, counterparty, faults, news, inspector]);
header.start();
connect();
