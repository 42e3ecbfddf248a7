using System.Xml;

using XmlReader reader = XmlReader.Create(File.OpenRead(args[0]));
int nodes = 0;
while (reader.Read())
{
    nodes++;
}

Console.WriteLine(nodes);
