"""Uses a server through SPARQLWrapper in each way that it offers, and prints what it gets."""
import sys

from SPARQLWrapper import CSV, GET, JSON, POST, POSTDIRECTLY, TSV, TURTLE, URLENCODED, XML, SPARQLWrapper
from SPARQLWrapper.SPARQLExceptions import QueryBadFormed

client = SPARQLWrapper(sys.argv[1] + "/sparql", sys.argv[1] + "/update")
client.addCustomHttpHeader("Authorization", "Bearer " + sys.argv[2])
SELECT = "SELECT ?o { <urn:s> <urn:p> ?o }"


def send(text, method=GET, encoding=URLENCODED, result=JSON):
    client.setQuery(text)
    client.setMethod(method)
    client.setRequestMethod(encoding)
    client.setReturnFormat(result)
    return client.query()


send("INSERT DATA { <urn:s> <urn:p> 'a+é' }", POST)
send("INSERT DATA { GRAPH <urn:g> { <urn:s> <urn:p> 'named' } }", POST, POSTDIRECTLY)
for way in (GET, URLENCODED), (POST, URLENCODED), (POST, POSTDIRECTLY):
    print("json", send(SELECT, *way).convert()["results"]["bindings"][0]["o"]["value"])
print("xml", send(SELECT, result=XML).convert().getElementsByTagName("literal")[0].firstChild.data)
print("csv", *send(SELECT, result=CSV).convert().decode().split())
print("tsv", *send(SELECT, result=TSV).convert().decode().split())
print("ask", send("ASK { ?s ?p 'a+é' }").convert()["boolean"])
print("turtle", *send("CONSTRUCT WHERE { ?s ?p ?o }", result=TURTLE).convert().decode().split())
print("rdf", len(send("CONSTRUCT { ?s <http://example.org/p> ?o } { ?s ?p ?o }", result=XML).convert()))
client.addParameter("default-graph-uri", "urn:g")
print("graph", send(SELECT).convert()["results"]["bindings"][0]["o"]["value"])
try:
    send("SELECT {")
except QueryBadFormed as error:
    print("refused", "line 1, column 8" in str(error))
