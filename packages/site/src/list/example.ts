// Invented people, with each kind of mess that the page can mend or ask about.
const MEMBERS = `Name,Address,Born,Phone,Email
SEÁN O'BRIEN,"4 Abbey Street, Ennis",14/03/1961,087 555 0141,
"Kavanagh, Patrick","Ballyscar, Gorey",23/09/1974,,pkavanagh@example.com
mary mcdonagh,"18 Chapel Lane, Tuam",30/01/1988,086 555 0172,
Dr. Gráinne Ní Shúilleabháin,"2 Green Street, Dingle",17/06/1979,,grainne@example.com
Sean OBrien,,14/03/1961,+353 87 555 0141,sean.obrien@example.com
Orla Hanley,"7 Mill Road, Nenagh",21/11/1990,085 555 0119,orla90@example.com
Paddy Cavanagh,"Ballyscar, Gorey",23/09/1974,083 555 0166,
Pat Cusack,"11 Strand View, Kilkee",19/02/1958,087 555 0188,
Mary McDonagh,"3 The Quay, Galway",,,marymcd@example.com
Orla Tierney,"25 Castle Park, Roscrea",21/11/1990,085 555 0119,orla90@example.com
PIETER VAN DER HEIDE,"9 Marina Walk, Cork",28/07/1992,,pieter@example.com
tom and nuala breen,"6 Oak Drive, Tralee",,066 555 0123,
Pat Cusack,"11 Strand View, Kilkee",25/08/2012,087 555 0188,
P. van der Heide,,,089 555 0150,
`;

const PAYMENTS = `Paid by,Email,Amount,Paid on
O'BRIEN SEAN,sean.obrien@example.com,€40,15/01/2026
Paddy Kavanagh,pkavanagh@example.com,€20,16/01/2026
Orla Tierney,orla90@example.com,€40,19/01/2026
Grainne O'Sullivan,grainne@example.com,€40,22/01/2026
Pat Cusack,,€40,27/01/2026
Colm Devlin,colm@example.com,€40,29/01/2026
Patrick Kavanagh,pkavanagh@example.com,€20,16/02/2026
`;

export const exampleMembers = (): File => new File([MEMBERS], 'example members.csv');
export const examplePayments = (): File => new File([PAYMENTS], 'example payments.csv');
