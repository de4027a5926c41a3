/** `routes[period][vehicle]` lists retailer indices in the order of the stops. All count from 0; no route is empty. */
export type Routes = number[][][];
